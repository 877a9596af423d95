description: Inscriptions and papyri in EpiDoc, with the signs of the Leiden system
extends: tei

text:
  keep-lines: "div[@type='edition']"
  looks:
    orig: uppercase # letters that can be read but not understood
    ex: []
  rend: { ligature: overline, apex: [], reversed: [], inverted: [], intraline: strike }

edits:
  kept: [add, del]

signs:
  convention: leiden
  divided: '-'
  space: vac.
  around:
    supplied: ['[', ']']
    "supplied[@reason='omitted']": ['⟨', '⟩']
    "supplied[@reason='subaudible']": ['(', ')']
    "supplied[@reason='explanation']": ['(i.e. ', ')']
    "supplied[@reason='undefined']": ['_', '_']
    surplus: ['{', '}']
    ex: ['(', ')']
    corr: ['⌜', '⌝']
    del: ['⟦', '⟧']
    add: ['`', '´']
    "add[@place='overstrike']": ['«', '»']
    damage: ['', '']
