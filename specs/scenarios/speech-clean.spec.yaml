run: speech-clean
scenarios:
  - label: keeps the words that follow a page break or a gap
    input:
      { text: "a-1\tOld Man\t<l>Good <pb/>night, ſw<gap extent='2 letters'/>t friend!</l>\t<p>Adieu.</p>\n" }
    expect: |
      a-1 Old-Man good night sw^^t friend adieu
