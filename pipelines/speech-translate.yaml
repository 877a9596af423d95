description: Rows of words in modern spelling

inputs:
  source: { type: text*, description: The rows }

options:
  dictionary:
    { type: paths, required: true, description: 'Dictionaries in the VEP format, applied one after another' }
  dictionary-separator: { default: ':', description: What stands between the fields of an entry }
  preserve: { type: boolean, default: false, description: 'Keep old verb endings, as in "altereth"' }

steps:
  - translate-rows:
      dictionary: '{$dictionary}'
      dictionary-separator: '{$dictionary-separator}'
      preserve: '{$preserve}'
