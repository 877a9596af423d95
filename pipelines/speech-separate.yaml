description: Each row as a file of its own; the rows are passed on

inputs:
  source: { type: text*, description: The rows }

options:
  directory: { type: path, default: ., description: The folder for the files }
  by-play: { type: boolean, default: false, description: Give each code a folder of its own }

steps:
  - separate-rows: { directory: '{$directory}', by-play: '{$by-play}' }
