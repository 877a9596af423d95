run: speech-separate
input: |
  a-1 Ann good night
  b-1 Bob adieu
options: { directory: '{$temp-dir}', by-play: true }
scenarios:
  - label: writes a file for each row, and passes the rows on
    expect:
      - folder: .
        equals: |
          a-1/a-1_Ann.txt
          b-1/b-1_Bob.txt
      - { file: a-1/a-1_Ann.txt, equals: { text: good night } }
      - contains: b-1 Bob adieu
