description: Critical texts and transcriptions in the LombardPress schema
extends: tei

text:
  # Transcribers put a bare lb inside a word.
  within-words: [lb, cb, pb, gb]
  # The authority lists stand in a division of the front matter.
  omit: ["div[@xml:id='includeList']", "div[@xml:id='include-list']"]
  # A scribe's punctuation belongs to the original spelling.
  diplomatic-only:
    - g[@ref='#pilcrow']
    - g[@ref='#slash']
    - g[@ref='#dbslash']
    - g[@ref='#dot']
    - g[@ref='#quotationmark']
  unnumbered: [div, p, seg, milestone]
  questions:
    rationes-principales: arguments
    rationes-principales-pro: arguments
    rationes-principales-contra: arguments
    determinatio: arguments
    ad-rationes: replies
    structure-head: head
  looks:
    abbr: superscript # a raised ending, as in "2o"
    unclear: italic
    mentioned: []
    "c[@type='variable']": italic
    "quote[@type='lemma']": italic
  rend: { largeFont: [], dropCapThreeLines: [], threeLineDropCap: [] }

characters:
  glyphs: { '#pilcrow': ¶, '#slash': /, '#dbslash': //, '#dot': ·, '#quotationmark': '"' }

signs:
  around:
    supplied: [⟨, ⟩]
    "supplied[@ana='#meta-text']": ['{', '}']
    "supplied[@ana='#in-vacuo']": [⌜, ⌝]
    surplus: ['[', ']']
    unclear: ['', "\u00A0[?]"]
    damage: ['', '']
    sic: ['', '']
    "sic[@ana='#crux']": [†, †]
    mentioned: [‘, ’]
    "quote[@type='paraphrase']": ['', '']
    "seg[@type='qs']": [“, ”]
    "gap[@type='lacuna']": [⟨, ⟩]
    "gap[@type='fenestra']": [⌜, ⌝]
  instead:
    "gap[@reason='damage']": …
    "gap[@reason='editorial']": … ({editorial})
    "gap[@reason='reproduction']": … ({reproduction})
    "gap[@type='lacuna']": '*** {extent}'
    "gap[@type='fenestra']": '{extent}'

apparatus:
  convention: lombardpress
  changes: signs
  labels: { omitted: om., added: add., conjectured: coni. }
  reading-types: { corrOrder: transp. }
