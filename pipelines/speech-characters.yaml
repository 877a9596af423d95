description: The list of the characters in rows; the rows are passed on

inputs:
  source: { type: text*, description: The rows }

options:
  directory: { type: path, default: ., description: The folder for the list }
  filename: { default: characters.txt, description: The name of the list }
  by-play: { type: boolean, default: false, description: Write a sorted list of names for each code }

steps:
  - list-characters: { directory: '{$directory}', filename: '{$filename}', by-play: '{$by-play}' }
