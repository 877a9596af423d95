description: The reading text of a TEI transcript, with its additions, deletions and transpositions carried out

inputs: { source: xml }
outputs: { result: xml }

options:
  profile:
    type: path
    default: tei
    named: { tei: 'pecia:pipelines/profiles/tei.yaml', faust: 'pecia:pipelines/profiles/faust.yaml' }
    description: "The edition's conventions: tei, faust or a YAML file"
  state:
    type: string
    default: last
    values: [last, first]
    description: The text after all changes, or before any

steps:
  - include-tei:
  # Before the edits, while the lines that a join points to are all still there.
  - mark-antilabes: { profile: '{$profile}' }
  - normalize-characters: { profile: '{$profile}' }
  - apply-edits: { profile: '{$profile}', state: '{$state}' }
  - tidy-punctuation: { profile: '{$profile}' }
  - prose-to-lines: { profile: '{$profile}' }
