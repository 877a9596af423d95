run: speech-merge
options: { parts: '{$temp-dir}' }
scenarios:
  - label: makes a row of each file in a folder
    files: { a-1/a-1_Ann.txt: good night, b-1_Bob.txt: adieu }
    expect: |
      a-1 Ann good night
      b-1 Bob adieu

  - label: refuses a name that is not a code and a character
    files: { notes.txt: adieu }
    expect: { error: invalid-file-name }
