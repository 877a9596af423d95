description: A plain-text edition as TEI, with its variants, rejected readings and notes

inputs:
  source:
    { type: text xml, description: 'The text; or TEI with the lines L1, L2…, to which entries are added' }

options:
  variants: { type: path, description: 'Lines of the form: 12 (lemma) reading [A, B]' }
  rejected: { type: path, description: 'Lines of the form: 12 (corrected) rejected' }
  notes: { type: path, description: 'Lines of the form: 12 (words) The note.' }
  is-verse: { type: boolean, default: false, description: 'Make lg and l, not p and lb' }
  number-stanzas-paragraphs: { type: boolean, default: false, description: Give each lg or p an n }
  use-roman-numerals: { type: boolean, default: false, description: Write that n as a Roman numeral }
  number-lines-every: { type: integer, default: 4, description: Give an n to every so many lines; 0 for none }
  reset-counts-on-page-break:
    { type: boolean, default: false, description: Count from 1 again after a page mark }
  printed-line-numbers:
    type: string
    values: [auto, all, none]
    default: auto
    description: Which numbers to drop from the start of lines; auto drops those that count the lines
  base-witness: { type: string, default: base, description: The siglum of the base text }
  title: { type: string, description: The title; by default the first words }
  editor: { type: string, description: The name of the editor }
  language: { type: string, description: 'The language of the text, as a tag such as la or fro' }
  schema: { type: path, description: A schema that the result must be valid against }

steps:
  - text-to-tei:
      is-verse: '{$is-verse}'
      number-stanzas-paragraphs: '{$number-stanzas-paragraphs}'
      use-roman-numerals: '{$use-roman-numerals}'
      number-lines-every: '{$number-lines-every}'
      reset-counts-on-page-break: '{$reset-counts-on-page-break}'
      printed-line-numbers: '{$printed-line-numbers}'
  - add-entries:
      variants: '{$variants}'
      rejected: '{$rejected}'
      notes: '{$notes}'
      base-witness: '{$base-witness}'
  - declare-language: { language: '{$language}' }
  - complete-header: { title: '{$title}', editor: '{$editor}' }
  - declare-witnesses: {}
  - if:
      test: exists($schema)
      steps:
        - validate: { schema: '{$schema}' }
