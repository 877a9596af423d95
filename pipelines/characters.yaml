description: The table of the characters in a TEI file

inputs:
  source: xml

options:
  list:
    type: path
    default: characters
    named:
      characters: pecia:pipelines/characters/characters.yaml
      particDesc: pecia:pipelines/characters/partic-desc.yaml
      castList: pecia:pipelines/characters/cast-list.yaml
    description: 'The list and its columns: characters, particDesc, castList or a YAML file'
  list-type: { type: string, description: The @type that the list must have }
  columns: { type: list, description: 'The columns to write, in order; by default all' }
  format: { default: csv, values: [csv, json], description: 'CSV, or JSON with one object for each row' }
  missing: { default: NA, description: What stands for a missing value in CSV }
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
  - include-tei:
  - tabulate-characters:
      list: '{$list}'
      list-type: '{$list-type}'
      columns: '{$columns}'
      profile: '{$profile}'
      view: '{$view}'
      format: '{$format}'
      missing: '{$missing}'
      escape-formulas: '{$escape-formulas}'
