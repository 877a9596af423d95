description: A manuscript catalogue in XSL-FO, from a teiCorpus driver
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
  layout:
    type: path
    default: pecia:stylesheets/fo/catalogue.xsl
    description: The stylesheet that makes the XSL-FO
  embed-images:
    type: boolean
    default: true
    description: Put the images into the XSL-FO; otherwise it must be kept beside the driver
steps:
  - include-descriptions: {}
  - prepare-catalogue:
      settings: '{$settings}'
      authority: '{$authority}'
      bibliography: '{$bibliography}'
      style: '{$style}'
      profile: '{$profile}'
      view: '{$view}'
      embed-images: '{$embed-images}'
  - xslt: { stylesheet: '{$layout}' }
  - tidy-fo: {}
