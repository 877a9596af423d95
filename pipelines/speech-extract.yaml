description: A row of XML fragments for each character in plays

inputs:
  source: { type: xml*, description: The plays }

options:
  plays: { type: path, description: 'A folder of plays, besides the inputs' }
  listing: { type: path, description: A CSV table whose first column names the plays to take }
  speakers: { type: path, description: A CSV table from speaker labels to characters }
  profile: { type: path, description: "The edition's conventions: a YAML file or a bundled name" }
  view:
    {
      type: string,
      values: [diplomatic, normalised],
      description: 'Give prepared TEI in this view; by default the fragments stay as written',
    }

steps:
  - select-plays: { plays: '{$plays}', listing: '{$listing}' }
  - for-each:
      keep-going: true
      steps:
        - include-tei:
        - extract-parts: { speakers: '{$speakers}', profile: '{$profile}', view: '{$view}' }
        - format-parts:
  - text-join:
