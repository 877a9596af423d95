description: Rows of fragments as rows of plain words

inputs:
  source: { type: text*, description: The rows }

options:
  ascii: { type: boolean, default: true, description: Respell letters in ASCII }
  replacements: { type: path, description: A JSON or YAML map of further spellings for non-ASCII characters }
  profile: { type: path, description: "The edition's conventions: a YAML file or a bundled name" }
  view:
    {
      type: string,
      values: [diplomatic, normalised],
      description: 'The text as it is written, or by default as it is read',
    }

steps:
  - clean-parts:
      { ascii: '{$ascii}', replacements: '{$replacements}', profile: '{$profile}', view: '{$view}' }
