description: The HTML files for some pages

inputs: { source: xml*, stylesheet: xml }
outputs:
  result: { type: text*, from: result@assembled, description: The files }
  html: { type: html*, from: html@assembled, description: The same as trees }

steps:
  # One call for each page, so that an edit renders only its own section again.
  - for-each:
      steps:
        - xslt:
          in: { source: current, stylesheet: stylesheet }
  - assemble-pages:
    name: assembled
    in: { pages: source }
