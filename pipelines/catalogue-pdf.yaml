description: A manuscript catalogue as PDF, from a teiCorpus driver; needs Apache FOP
import: [./catalogue.yaml]
inputs:
  source: { type: xml, description: The driver }
options:
  settings: { type: path, description: The settings; by default settings.xml beside the driver }
  authority: { type: path, description: The folder of authority records and label lists }
  bibliography: { type: path, description: 'A CSL-JSON file, or a folder of them' }
  style: { type: path, description: A CSL style }
  profile:
    type: path
    description: "The edition's conventions: a YAML file, or a name such as betamasaheft; by default what the driver shows"
  view:
    {
      type: string,
      description: 'diplomatic for the text as it is written, normalised for the text as it is read',
    }
  layout: { type: path, description: The stylesheet that makes the XSL-FO }
  fonts: { type: path, description: A folder of fonts to use before those of the system }
steps:
  - catalogue:
      settings: '{$settings}'
      authority: '{$authority}'
      bibliography: '{$bibliography}'
      style: '{$style}'
      profile: '{$profile}'
      view: '{$view}'
      layout: '{$layout}'
      embed-images: false
  - fop: { fonts: '{$fonts}' }
