description: Annotated aphorisms and their commentaries as TEI, with the footnotes as an apparatus

inputs:
  source: { type: text/plain*, description: 'The texts, or a folder of them' }
outputs:
  result: { type: xml*, description: 'The TEI, unless it is written to a directory' }

options:
  directory:
    { type: path, description: Write each NAME.txt to NAME.xml in this folder instead of giving it out }
  template: { type: path, description: A TEI file with the header }
  schema: { type: path, description: A schema that the results must be valid against }
  title: { type: string, description: "The title in the header; by default the template's, or the text's" }
  editor: { type: string, description: The name of the editor }
  language: { type: string, description: 'The language of the texts, as a tag such as ar or la' }

steps:
  - count: {}
  - if:
      test: . = 0
      steps:
        - error: { code: no-input, source: { text: name a text file or a folder after the pipeline } }
  - for-each:
      keep-going: true # a file that is refused does not stop the others
      steps:
        - commentary-to-tei: {}
        - if:
            test: exists($template)
            steps:
              - fill-template: { template: '{$template}' }
        - declare-language: { language: '{$language}', otherwise: und }
        - complete-header: { title: '{$title}', editor: '{$editor}' }
        - declare-witnesses: { loci: true }
        - if:
            test: exists($schema)
            steps:
              - validate: { schema: '{$schema}' }
    in: source
  - if:
      test: exists($directory)
      steps:
        - store-all: { to: '{$directory}' }
        - identity: {}
          in: []
