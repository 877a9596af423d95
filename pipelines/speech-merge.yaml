description: Files of one character each as rows

inputs:
  source: { type: text*, description: Files named CODE_NAME.txt }

options:
  parts: { type: path, description: 'A folder of such files, besides the inputs' }
  separator: { type: string, description: 'What follows code and name; by default a tab or a blank' }
  word-separator:
    { type: string, description: 'What stands between words or fragments; by default as in the files' }
  name-separator: { default: _, description: What divides a file name into pieces }
  left: { type: integer, default: 0, description: How many pieces to discard at its start }
  right: { type: integer, default: 0, description: How many pieces to discard at its end }

steps:
  - merge-rows:
      parts: '{$parts}'
      separator: '{$separator}'
      word-separator: '{$word-separator}'
      name-separator: '{$name-separator}'
      left: '{$left}'
      right: '{$right}'
