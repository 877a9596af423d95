run: speeches
scenarios:
  - label: gives the words of each character of the sample in modern spelling
    files:
      speakers.csv: |
        code,label,character
        ferry,Widow.,Widow
        ferry,Wid.,Widow
        ferry,Ferrym.,Ferryman
        ferry,Fer.,Ferryman
        ferry,Wid. & Fer.,Widow
        ferry,Wid. & Fer.,Ferryman
    options:
      plays: ../../examples/plays
      dictionary: ../../examples/plays/dictionary.txt
      speakers: '{$temp-dir}/speakers.csv'
    expect:
      - warnings: []
      - equals: |
          ferry-1 Ferryman it is two pence paid upon the shore then you shall row and i shall sit agreed
          ferry-1 Widow ho ferryman the tide has turned today and i must over ere the ^ight i have but one agreed
          toll-1 drover and for wings i thought so come back
          toll-1 keeper a penny for each pair of feet come back

  - label: keeps the old spelling without a dictionary
    input: ../../examples/plays/ferry.xml
    expect: { contains: ferry-1 Wid. i haue but one }
