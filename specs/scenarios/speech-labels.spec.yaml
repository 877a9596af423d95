run: speech-labels
options: { plays: ../../examples/plays }
scenarios:
  - label: proposes characters for the labels of the play that has no pointers
    expect: |
      code,label,character,speeches
      ferry-1,Fer.,Ferrym.,1
      ferry-1,Ferrym.,Ferrym.,1
      ferry-1,Wid. & Fer.,Ferrym.,1
      ferry-1,Wid.,Widow.,1
      ferry-1,Wid. & Fer.,Widow.,1
      ferry-1,Widow.,Widow.,1
