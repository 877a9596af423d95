description: The conventions of the Faust edition (faustedition.net)
extends: [tei, ./site/faust.yaml]
namespaces:
  f: http://www.faustedition.net/ns

witnesses:
  include: document/**/*.xml
  exclude: '**/*test.xml'
  sigil: faustedition
  token:
    names: { Text: faust, Lesetext: faust }
    replace: { α: alpha }
    unsafe: '[^A-Za-z0-9.-]'
  order:
    # The part of the work and the letters, then the number, then the rest: 2 H, 2 I H.2, 2 I H.10, H P8, A.
    parts: '^([12]?\D*)(\d*)(.*)$'
    sort-as: { H P: 3 H P }
  descriptions:
    root: faust://xml/
    transcript: f:textTranscript
    idno: f:idno
    head-note: f:headNote
    repository: f:repository
    page: f:page
    page-transcript: f:docTranscript
    no-idno: none
    idno-uri: faust://document/{type}/{token}
    own-idno: faust-doc-uri
    ranks:
      print: [faustedition, hagen, wa_faust, wa_gedichte, wa_I_53, hagen_nr, dla_marbach]
      archivalDocument:
        - faustedition
        - wa_faust
        - bohnenkamp
        - fischer_lamberg
        - landeck
        - fa
        - ma
        - aa_ls_helenaank
        - aa_wilhelmmeister
        - aa_duw
        - aa_ls_chines
        - aa_ls_aristpoet
        - aa_ls_kuaschemata
        - aa_ls_stoffgeh
        - aa_ls_wesentrag
        - wa_helenaank
        - wa_gedichte
        - wa_div
        - wa_naus
        - wa_tasso
        - wa_chines
        - wa_aristpoet
        - wa_wesentrag
        - wa_mur
        - wa_prologberltheat
        - wa_rueckkgrossh
        - wa_schlusspalneot
        - wa_zuwallenstlag
        - gsa_2
        - fdh_frankfurt
        - dla_marbach
        - sb_berlin
        - ub_leipzig
        - ub_bonn
        - veste_coburg
        - gm_duesseldorf
        - sa_hannover
        - thlma_weimar
        - bb_cologny
        - ub_basel
        - bj_krakow
        - agad_warszawa
        - bb_vicenza
        - bl_oxford
        - bl_london
        - ul_edinburgh
        - ul_yale
        - tml_new_york
        - ul_pennstate
        - mlm_paris
        - gsa_1

preparation:
  numbered: '*'
  not-numbered: [pb, div, "milestone[@unit='paralipomenon']", "milestone[@unit='cols']"]
  placeholder: todo
  suffix: '(?<=\d)[a-z]$' # 59a and 59b are drafts of verse 59
  second-number: { attribute: 'f:nx', prefix: nx_, prefix-if: '^(before_|after_)?\d+$' }
  remove: note[@type='editorial']

characters:
  replace:
    - { from: sſ, to: ß, in: orig, whole: true }
    # A stroke above a letter doubles it.
    - { from: "\u0101", to: aa }
    - { from: "\u0113", to: ee }
    - { from: "m\u0304", to: mm }
    - { from: "n\u0304", to: nn }
    - { from: "r\u0304", to: rr }
    - { from: ſs, to: ß }
    - { from: ſ, to: s }
    - { from: "\u2014", to: "\u2013", except-in: "pc[@type='censorship']" }
  glyphs:
    '#truncation': .
    '#parenthesis_left': (
    '#parenthesis_right': )
    '#g_break': '['
    '#g_transp_1': ⊢
    '#g_transp_2': ⊨
    '#g_transp_2a': ⫢
    '#g_transp_3': ⫢
    '#g_transp_3S': ⎱
    '#g_transp_4': +
    '#g_transp_5': ✓
    '#g_transp_6': '#'
    '#g_transp_7': ◶
    '#g_transp_8': ⊣

text:
  unnumbered: '*' # an n is the key by which witnesses are compared
  plain: [f:overw, f:under, f:over, f:grLine]

signs:
  space: '[***]'
  around: { supplied: ['[', ']'], surplus: ['', ''], damage: ['', ''] }

edits:
  omit: supplied[@reason='typesetting-error']
  instant: del[@f:revType='instant']
  restore-in-place: false
  proposed-by: f:proposedBy
  accepted-by: f:acceptedBy
  rejected-by: f:rejectedBy
  # The edition's text carries out a transposition even if it was rejected.
  rejectable: [add, del, subst, restore, addSpan, delSpan]
  questioned-by: f:questionedBy

punctuation:
  no-space-after: '[\p{Ps}„»]'
  no-space-before: '[\p{Pe},.!?:«“]'

prose:
  line-start: milestone[@unit='refline']
  rend: ann-p

apparatus:
  persons:
    g: &goethe { sign: G, name: Goethe }
    g_bl_lat: *goethe
    ri: { sign: Ri, name: Riemer }
    go: &goettling { sign: Gö, name: Göttling }
    go_bl: *goettling
    re: &reichel { sign: Re, name: Reichel }
    re_t: *reichel
    g-o-ri: { sign: G od Ri, name: Goethe oder Riemer }
    sc: { sign: zS, name: einem Schreiber }
