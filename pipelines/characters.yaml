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

steps:
  - include-tei:
  - tabulate-characters:
      list: '{$list}'
      list-type: '{$list-type}'
      columns: '{$columns}'
      format: '{$format}'
      missing: '{$missing}'
      escape-formulas: '{$escape-formulas}'
