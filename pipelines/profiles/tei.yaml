description: Any folder of TEI files, read as the TEI Guidelines have it. No spelling is changed.

# Every setting that is not given here has its default. docs/profiles.md lists them.
extends: ./site/tei.yaml

apparatus:
  reading-types:
    inversion: inv.
    transposition: transp.
    marginalNote: in marg.

# Ruby and rare characters as Japanese editions wrote them before TEI had elements for it.
text:
  read-as:
    ruby: ["span[@type='ruby']", "seg[@type='ruby']"]
    rb: ["span[@type='rb']", "seg[@type='rb']"]
    rt: ["span[@type='rt']", "seg[@type='rt']"]
    g: "span[@rend='gaiji']"
  omit: [rp, "span[@type='rp']", "seg[@type='rp']"]

# The glyphs of the Text Creation Partnership, which its files do not declare.
characters:
  glyphs:
    'char:EOLhyphen': "\u00AD"
    'char:EOLunhyphen': "\u00AD"
    'char:abque': qꝫ
