description: Inscriptions and papyri in EpiDoc, with the signs of the Leiden system
extends: tei

text:
  keep-lines: "div[@type='edition']"
  looks:
    orig: uppercase # letters that can be read but not understood
    ex: []
  # The accents of an ancient scribe stand in the text already. The other kinds get signs below.
  rend:
    {
      ligature: overline,
      intraline: strike,
      apex: [],
      reversed: [],
      inverted: [],
      acute: [],
      grave: [],
      circumflex: [],
      diaeresis: [],
      asper: [],
      lenis: [],
    }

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
    "hi[@rend='apex']": ['', "\u0301"]
    "hi[@rend='reversed']": ['((', '))']
    "hi[@rend='inverted']": ['((', '))']
