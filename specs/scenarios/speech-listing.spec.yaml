run: speech-listing
scenarios:
  - label: gives a file name for each row below the header, repeats included
    input: |
      "TCP","title"
      "A1","The Ferry, part 1"
      "B2","The Toll"
      "A1","The Ferry, part 2"
    expect: |
      A1.xml
      B2.xml
      A1.xml
