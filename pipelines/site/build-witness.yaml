description: All that can be made of one witness without knowing the others

import: [../apply-edits.yaml, ./build-view.yaml]
inputs: { source: xml, site: json, stylesheet: xml }
outputs:
  pages:
    { type: text*, from: reading, description: 'The reading pages, still without the counts of variants' }
  readings: { type: json*, from: readings }
  summary: { type: json, from: summary@reading }
  passages: { type: json*, from: passages@reading }
  links: { type: json, from: links }
options:
  emended: { type: path, required: true }
  html: { type: path, required: true }
  apphtml: { type: path, required: true }
  profile: { type: path }
  view: { type: string }
  depth: { type: integer }
  splitdivs: { type: integer }
  splitchars: { type: integer }
  collate: { type: boolean, default: true }
  search: { type: boolean, default: true }

steps:
  - prepare-transcript: { profile: '{$profile}', remove: false }
  - apply-edits: { profile: '{$profile}' }
  - store: { href: "{$emended}/{p:document-property(., 'token')}.xml" }

  # Pages, sections and anchors are settled before the edits, so that both views have the same.
  - prepare-transcript: { profile: '{$profile}' }
    in: source
  - number-pages:
  - mark-sections:
      { depth: '{$depth}', splitdivs: '{$splitdivs}', splitchars: '{$splitchars}', profile: '{$profile}' }
  - mark-lines: { profile: '{$profile}' }
    name: marked

  - prepare-reading-text: { profile: '{$profile}', view: '{$view}' }
    name: edited
  - label-divs: { profile: '{$profile}' }
    name: outline
    in: { site: site }
  - build-view: { view: reading, profile: '{$profile}', collate: '{$collate}', search: '{$search}' }
    name: reading
    in: { source: edited, outline: outline, site: site, stylesheet: stylesheet }
  - store-all: { to: '{$html}' }
    in: images@reading

  - mark-antilabes: { profile: '{$profile}' }
    in: marked
  - mark-changes: { profile: '{$profile}' }
  - prepare-inline-apparatus: { profile: '{$profile}' }
  - build-view: { view: apparatus, profile: '{$profile}', collate: '{$collate}' }
    name: apparatus
    in: { outline: outline, site: site, stylesheet: stylesheet, reading-images: images@reading }
  - store-all: { to: '{$apphtml}' }
    in: [apparatus, images@apparatus]

  - collect-links:
    name: links
    in: [reading, images@reading, apparatus, images@apparatus]

  # A false "if" passes on what came before it; after a sink, that is nothing.
  - sink:
  - if:
      test: $collate
      steps:
        - extract-readings: { profile: '{$profile}' }
          in: { source: summary@reading, reading: lines@reading, apparatus: lines@apparatus, site: site }
    name: readings
