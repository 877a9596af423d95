description: A proposed table from speaker labels to characters, for an editor to correct

inputs:
  source: { type: xml*, description: The plays }

options:
  plays: { type: path, description: 'A folder of plays, besides the inputs' }
  listing: { type: path, description: A CSV table whose first column names the plays to take }

steps:
  - select-plays: { plays: '{$plays}', listing: '{$listing}' }
  - for-each:
      keep-going: true
      steps:
        - include-tei:
        - propose-speakers:
  - join-tables:
