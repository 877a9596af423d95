description: Any folder of TEI files, read as the TEI Guidelines have it. No spelling is changed.

# Every setting that is not given here has its default. docs/profiles.md lists them.
extends: ./site/tei.yaml

apparatus:
  reading-types:
    variation-inversion: inv.
    correction-transposition: transp.
    conjecture-supplied: suppl.
    conjecture-removed: secl.
    marginalNote: in marg.
