run: speech-counts
input: ../../examples/plays/toll.xml
scenarios:
  - label: counts a shared speech for each of its speakers
    expect: |
      code,character,speeches,words
      toll-1,drover,2,8
      toll-1,keeper,2,9
