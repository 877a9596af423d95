description: The pages of one witness in one view

import: ./render-pages.yaml
inputs: { source: xml, outline: json, site: json, stylesheet: xml }
outputs:
  result: { type: text*, from: result@rendered, description: The files }
  html: { type: html*, from: html@rendered, description: The same as trees }
  pages: { type: xml*, from: result@split, description: What the stylesheet was given }
  images: { type: any*, from: images@prepared }
  summary: { type: json, from: summary@split }
options:
  view: { type: string, required: true, values: [reading, apparatus] }
  profile: { type: path }

steps:
  - prepare-html: { view: '{$view}', profile: '{$profile}' }
    name: prepared
    in: { site: site }
  - split-divs: { view: '{$view}' }
    name: split
    in: { outline: outline, site: site }
  - render-pages:
    name: rendered
    in: { stylesheet: stylesheet }
