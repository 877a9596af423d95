description: The reading text of every witness, as TEI

options:
  source: { type: path, required: true, description: The folder of the witnesses }
  builddir: { type: path, default: target, description: The folder for the results }
  profile:
    type: path
    default: tei
    named: { tei: 'pecia:pipelines/profiles/tei.yaml', faust: 'pecia:pipelines/profiles/faust.yaml' }
    description: "The edition's conventions: tei, faust or a YAML file"

steps:
  - collect-witnesses: { source: '{$source}', except: '{$builddir}', profile: '{$profile}' }
  - for-each:
      keep-going: true
      steps:
        - prepare-transcript: { profile: '{$profile}', remove: false } # the editors' notes stay in the TEI
        - mark-antilabes: { profile: '{$profile}' }
        - normalize-characters: { profile: '{$profile}' }
        - apply-edits: { profile: '{$profile}' }
        - tidy-punctuation: { profile: '{$profile}' }
        - prose-to-lines: { profile: '{$profile}' }
        - store: { href: "{$builddir}/emended/{p:document-property(., 'token')}.xml" }
