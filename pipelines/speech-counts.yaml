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

steps:
  - select-plays: { plays: '{$plays}', listing: '{$listing}' }
  - for-each:
      keep-going: true
      steps:
        - include-tei:
        - extract-parts: { speakers: '{$speakers}' }
        - count-parts:
  - join-tables: { format: '{$format}', escape-formulas: '{$escape-formulas}' }
