description: A TEI text as a PDF with line numbers and apparatus; needs XeLaTeX
import: [./latex.yaml]

inputs: { source: xml }
outputs: { result: binary }

# A print parameter that is not given keeps the default of the stylesheet, which is in brackets for pecia's.
options:
  package:
    type: path
    description: A folder of stylesheets, one folder for each schema version; by default pecia's own
  kind:
    type: string
    description: critical or diplomatic; by default what the text declares, or else critical
  version:
    type: string
    description: The schema version, such as 1.0.0; by default what the text declares
  stylesheet:
    type: path
    description: A stylesheet to use instead of a package
  profile:
    type: path
    named:
      tei: pecia:pipelines/profiles/tei.yaml
      faust: pecia:pipelines/profiles/faust.yaml
      epidoc: pecia:pipelines/profiles/epidoc.yaml
      lombardpress: pecia:pipelines/profiles/lombardpress.yaml
    description: The edition's conventions; naming a profile prints the last state of the text
  view:
    type: string
    values: [diplomatic, normalised]
    description: The text as it is written, or as it is read
  font:
    type: string
    description: The text font (Linux Libertine O)
  font-size:
    type: number
    description: In points (12; 11 for a transcription)
  title-heading-level:
    type: string
    description: The size of the title, from chapter to subsubsection (section)
  create-critical-apparatus:
    type: boolean
    description: Print the variants (on)
  positive-apparatus:
    type: boolean
    description: List the witnesses of the lemma too (off)
  ignore-spelling-variants:
    type: boolean
    description: Leave out orthographic variants (off)
  app-entry-separator:
    type: string
    description: What stands between the readings of an entry (;)
  apparatus-numbering:
    type: boolean
    description: Number the readings, for proofing (off)
  include-app-notes:
    type: boolean
    description: Print the notes of apparatus entries (on)
  app-notes-in-separate-apparatus:
    type: boolean
    description: List those notes after the text (off)
  app-fontium-quote:
    type: boolean
    description: Begin the entry for a source with the quotation (off)
  create-structure-numbers:
    type: boolean
    description: Number the arguments of a question (on)
  create-sigla-list:
    type: boolean
    description: List the witnesses after the text (on)
  create-indexes:
    type: boolean
    description: Print indexes of persons and works (on)
  keep-lines:
    type: boolean
    description: Begin a new line at each lb (off)
  original-spelling:
    type: boolean
    description: Print orig and abbr, not reg and expan (off)
  parallel-translation:
    type: boolean
    description: Print a translation on facing pages (off)
  translation-file:
    type: path
    description: That translation (translation-<name>, beside the text)
  name-list-file:
    type: path
    description: A listPerson with the headings of the index of persons
  work-list-file:
    type: path
    description: A listBibl with the headings of the index of works
  apparatus-language:
    type: string
    description: The language of the apparatus; la, en, de or one of your localisation file (la)
  localisation-file:
    type: path
    description: Your own terms for the apparatus
  reading-types:
    type: list
    description: Further types of rdg that your stylesheet knows

steps:
  - latex:
      standalone-document: true
      package: '{$package}'
      kind: '{$kind}'
      version: '{$version}'
      stylesheet: '{$stylesheet}'
      profile: '{$profile}'
      view: '{$view}'
      font: '{$font}'
      font-size: '{$font-size}'
      title-heading-level: '{$title-heading-level}'
      create-critical-apparatus: '{$create-critical-apparatus}'
      positive-apparatus: '{$positive-apparatus}'
      ignore-spelling-variants: '{$ignore-spelling-variants}'
      app-entry-separator: '{$app-entry-separator}'
      apparatus-numbering: '{$apparatus-numbering}'
      include-app-notes: '{$include-app-notes}'
      app-notes-in-separate-apparatus: '{$app-notes-in-separate-apparatus}'
      app-fontium-quote: '{$app-fontium-quote}'
      create-structure-numbers: '{$create-structure-numbers}'
      create-sigla-list: '{$create-sigla-list}'
      create-indexes: '{$create-indexes}'
      keep-lines: '{$keep-lines}'
      original-spelling: '{$original-spelling}'
      parallel-translation: '{$parallel-translation}'
      translation-file: '{$translation-file}'
      name-list-file: '{$name-list-file}'
      work-list-file: '{$work-list-file}'
      apparatus-language: '{$apparatus-language}'
      localisation-file: '{$localisation-file}'
      reading-types: '{$reading-types}'
  - xelatex: {}
