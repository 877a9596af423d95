description: A PDF from XSL-FO, such as a catalogue that was corrected by hand; needs Apache FOP
inputs:
  source: { type: xml, description: The XSL-FO }
options:
  fonts: { type: path, description: A folder of fonts to use before those of the system }
steps:
  - fop: { fonts: '{$fonts}' }
