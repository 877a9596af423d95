run: speech-characters
input: |
  a-1 Ann good night
  b-1 Bob adieu
options: { directory: '{$temp-dir}' }
scenarios:
  - label: lists the characters, and passes the rows on
    expect:
      - file: characters.txt
        equals: |
          a-1 Ann
          b-1 Bob
      - contains: a-1 Ann good night
