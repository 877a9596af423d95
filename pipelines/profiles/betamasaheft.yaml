description: Manuscript descriptions in the manner of Beta maṣāḥǝft
extends: tei

text:
  rend: { rubric: [], rubrication: [] }
  looks: { title: [], foreign: [], mentioned: [], desc: [], ex: [] }
  within-words: [lb, cb, pb, gb]
  unnumbered: [div, p, ab, lg, seg, item, msItem, msPart, note, milestone, pb]

# The word divider belongs to the word before it.
characters:
  replace:
    - { from: '᎓', to: '፡' }
    - { from: ' ፡', to: '፡ ' }
punctuation:
  no-space-before: '፡'

signs:
  quotes:
    en: [['‘', '’'], ['“', '”']]
  around:
    q: ['', '']
    supplied: ['[', ']']
    subst: ['{', '}']
    sic: ['', "\u00A0(!)"]
    add: ['', '']
    unclear: ['', '']
    surplus: ['', '']
    damage: ['', '']
  instead:
    space: '[////]'
    gap: '[- - -]'
    gap[@extent]: '[- ca. {@extent} {@unit} -]'
    "gap[@extent='unknown']": '[- - -]'
    gap[@quantity]: '[- ca. {@quantity} {@unit} -]'
    "gap[@reason='lost']": '[...]'
    "gap[@reason='illegible']": '<...>'
    "gap[@reason='omitted']": '...'
    "gap[@reason='ellipsis']": '(...)'

catalogue:
  record-address: https://betamasaheft.eu/
  project-credit: >-
    The descriptions in this catalogue follow the guidelines of Beta maṣāḥǝft: Manuscripts of Ethiopia and Eritrea,
    at the Hiob-Ludolf-Zentrum für Äthiopistik, Hamburg.
  index-credit: Names and titles are given in the form, and with the identifiers, that they have in Beta maṣāḥǝft.
  revisers: true
  uncredited: "*[@role='generalEditor']"
  page-breaks: milestone
  open-range: ' and following'
  languages: { gez: Gǝʿǝz }
  usual-language: gez
  repeated-in: ar
  translations: ["q[@xml:lang='en']", "q[@xml:lang='eng']"]
  incipits: "seg[@part='I']"
  prefer: attributes
  deletion: '[...]'
  unnamed: no title provided
  ids:
    shown: true
    hand: ^h(\d+)$
    work: ^LIT(\d{4}) # its number in the Clavis Aethiopica
    varia: ^e # for "extras"
  names:
    person:
      - "*[@type='main']"
      - "*[@corresp='#n1'][@xml:lang='gez']"
      - "*[@corresp='#n1'][@xml:lang='en'][@type='normalized']"
      - "*[@corresp='#n1'][@xml:lang='en']"
      - "*[@corresp='#n1']"
      - "*[@xml:id='n1']"
    place:
      - "*[@corresp='#n1'][@type='normalized']"
      - "*[@corresp='#n1'][@xml:lang='en']"
      - "*[@xml:id='n1']"
    title:
      - "*[@corresp='#t1'][@type='main']"
      - ["*[@corresp='#t1'][@xml:lang='am']", "*[@corresp='#t1'][@xml:lang='ar']"]
      - "*[@corresp='#t1'][@xml:lang='gez']"
      - "*[@corresp='#t1'][@xml:lang='en']"
      - "*[@xml:id='t1']"
    titled: ["TEI[@type='work']", "TEI[@type='mss']", "TEI[@type='nar']", "TEI[@type='auth']"]
  works:
    number-label: CAe
    record-first: true
    original-language: gez
    transliteration: "*[@corresp='#t1'][@xml:lang='gez'][@type='normalized']"
    translation: "*[@corresp='#t1'][@xml:lang='en']"
  index:
    persons: persName
    places: placeName
    except: [explicit, handNote, provenance, acquisition, adminInfo, listPerson]
