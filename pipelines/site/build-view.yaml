description: The pages of one witness in one view

inputs:
  source: xml
  outline: json
  site: json
  stylesheet: xml
  reading-images: { type: any*, default: [] }
outputs:
  result: { type: text*, from: files, description: The files }
  lines: { type: json*, from: lines@rendered, description: The numbered lines of each page }
  passages: { type: json*, from: passages }
  images: { type: any*, from: images@prepared }
  summary: { type: json, from: summary@split }
options:
  view: { type: string, required: true, values: [reading, apparatus] }
  profile: { type: path }
  collate: { type: boolean, default: true }
  search: { type: boolean, default: false }

steps:
  - prepare-html: { view: '{$view}', profile: '{$profile}' }
    name: prepared
    in: { site: site, reading-images: reading-images }
  - split-divs: { view: '{$view}' }
    name: split
    in: { outline: outline, site: site }

  # A false "if" passes on what came before it; after a sink, that is nothing.
  - sink:
  - if:
      test: $search
      steps:
        - extract-passages:
          in: { source: split, site: site }
    name: passages

  # Page by page, so that an edit renders only its own section again, and only one page is held as a tree.
  - for-each:
      outputs:
        files: { type: text, from: file }
        lines: { type: json*, from: lines }
      steps:
        - xslt:
          in: { source: current, stylesheet: stylesheet }
        - serialize-page:
          name: file
          in: { page: current }
        - sink:
        - if:
            test: $collate
            steps:
              - extract-lines: { view: '{$view}', profile: '{$profile}' }
                in: { source: html@file, site: site }
          name: lines
    name: rendered
    in: split
  - fill-whole-text:
    name: files
    in: files@rendered
