description: The tables of the books, chapters, scenes and direct speech of a novel

inputs:
  source: xml

options:
  builddir: { type: path, default: target, description: The folder for the four tables }
  default-language: { default: en-en, description: 'The language of a said, if the text gives none' }
  split: { type: boolean, default: true, description: 'Repeat a row for each value of a list, such as @who' }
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
  - tabulate-narrative:
      default-language: '{$default-language}'
      split: '{$split}'
      profile: '{$profile}'
      view: '{$view}'
      format: '{$format}'
      missing: '{$missing}'
      escape-formulas: '{$escape-formulas}'
  - store-all: { to: '{$builddir}' }
