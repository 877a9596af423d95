description: A critical edition, whose reading text has the editor's corrections
extends: tei
edits:
  choice: [corr]
