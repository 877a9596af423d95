description: Rows of fragments as rows of plain words

inputs:
  source: { type: text*, description: The rows }

options:
  ascii: { type: boolean, default: true, description: Respell letters in ASCII }
  replacements: { type: path, description: A JSON or YAML map of further spellings for non-ASCII characters }

steps:
  - clean-parts: { ascii: '{$ascii}', replacements: '{$replacements}' }
