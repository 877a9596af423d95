description: The words of each character in plays; extract, clean and translate in one

inputs:
  source: { type: xml*, description: The plays }

options:
  plays: { type: path, description: 'A folder of plays, besides the inputs' }
  listing: { type: path, description: A CSV table whose first column names the plays to take }
  speakers: { type: path, description: A CSV table from speaker labels to characters }
  ascii: { type: boolean, default: true, description: Respell letters in ASCII }
  replacements: { type: path, description: A JSON or YAML map of further spellings for non-ASCII characters }
  dictionary: { type: paths, description: 'Dictionaries in the VEP format, applied one after another' }
  dictionary-separator: { default: ':', description: What stands between the fields of an entry }
  preserve: { type: boolean, default: false, description: 'Keep old verb endings, as in "altereth"' }
  profile: { type: path, description: "The edition's conventions: a YAML file or a bundled name" }
  view:
    {
      type: string,
      values: [diplomatic, normalised],
      description: 'The text as it is written, or by default as it is read',
    }

steps:
  - select-plays: { plays: '{$plays}', listing: '{$listing}' }
  - for-each:
      keep-going: true
      steps:
        - include-tei:
        - extract-parts: { speakers: '{$speakers}', prepare: true, profile: '{$profile}', view: '{$view}' }
        - clean-parts: { ascii: '{$ascii}', replacements: '{$replacements}' }
        - translate-rows:
            dictionary: '{$dictionary}'
            dictionary-separator: '{$dictionary-separator}'
            preserve: '{$preserve}'
  - text-join:
