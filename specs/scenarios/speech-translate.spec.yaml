run: speech-translate
input: |
  a-1 Ann 'tis he hath come to day
options: { dictionary: ../../examples/plays/dictionary.txt }
scenarios:
  - label: respells words and phrases
    expect: |
      a-1 Ann it is he has come today

  - label: preserves old verb endings
    options: { preserve: true }
    expect: |
      a-1 Ann it is he hath come today
