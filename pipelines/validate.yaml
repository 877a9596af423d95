description: Checks XML files against a schema, and reports each finding with its file and line

inputs:
  source: { type: xml*, description: The files to check }
outputs: {}

options:
  schema:
    type: path
    description: RELAX NG (.rng, .rnc), XML Schema or Schematron; by default, what each file's xml-model names
  embedded-schematron:
    type: boolean
    default: false
    description: Also apply the Schematron rules inside the schema

steps:
  - for-each:
      keep-going: true # a file that is not well-formed does not hide the findings in the others
      steps:
        - validate: { schema: '{$schema}', embedded-schematron: '{$embedded-schematron}' }
        - sink: {}
