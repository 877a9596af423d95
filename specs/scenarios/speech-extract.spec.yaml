run: speech-extract
input: ../../examples/plays/ferry.xml
scenarios:
  - label: gives a row of fragments for each label
    expect:
      - warnings: []
      - contains: "ferry-1\tWid.\t<ns0:l xmlns:ns0=\"http://www.tei-c.org/ns/1.0\">I haue but one.</ns0:l>\n"
      - contains: '<ns0:stage>He bowes.</ns0:stage> paide'
      - lacks: Enter a Ferryman
