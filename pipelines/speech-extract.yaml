description: A row of XML fragments for each character in plays

inputs:
  source: { type: xml*, description: The plays }

options:
  plays: { type: path, description: 'A folder of plays, besides the inputs' }
  listing: { type: path, description: A CSV table whose first column names the plays to take }
  speakers: { type: path, description: A CSV table from speaker labels to characters }

steps:
  - select-plays: { plays: '{$plays}', listing: '{$listing}' }
  - for-each:
      keep-going: true
      steps:
        - include-tei:
        - extract-parts: { speakers: '{$speakers}' }
        - format-parts:
  - text-join:
