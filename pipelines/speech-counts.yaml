description: The table of how many speeches and words each character in plays has

inputs:
  source: { type: xml*, description: The plays }

options:
  plays: { type: path, description: 'A folder of plays, besides the inputs' }
  listing: { type: path, description: A CSV table whose first column names the plays to take }
  speakers: { type: path, description: A CSV table from speaker labels to characters }
  format: { default: csv, values: [csv, json], description: 'CSV, or JSON with one object for each row' }
  escape-formulas:
    { type: boolean, default: true, description: Keep a spreadsheet from taking text for a formula }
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
        - count-parts:
  - join-tables: { format: '{$format}', escape-formulas: '{$escape-formulas}' }
