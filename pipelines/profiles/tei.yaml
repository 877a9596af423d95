description: Any folder of TEI files, read as the TEI Guidelines have it. No spelling is changed.

# Every setting has its default here. docs/profiles.md lists them.
extends: ./site/tei.yaml
