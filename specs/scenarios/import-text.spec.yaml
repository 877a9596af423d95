run: import-text
input: ../../examples/plain-text/text.txt
scenarios:
  - label: makes stanzas with variants, rejected readings and notes
    options:
      is-verse: true
      base-witness: A
      variants: ../../examples/plain-text/variants.txt
      rejected: ../../examples/plain-text/rejected.txt
      notes: ../../examples/plain-text/notes.txt
    expect:
      - warnings: []
      - xpath:
          count(//lg): 2
          //l/@n: [4, 8]
          //pb[@ed = 'folio']/@n: [1r, 1v]
          //witness/@xml:id: [A, B, C]
          //app//app/lem/string(): new-cut
          //sic/string(): [ore, thos, corn]
          count(//note): 2
      - select: //l[@xml:id = 'L4']
        equals: >-
          <l xml:id="L4" n="4">and so he finds the <app type="variant"><lem wit="#A">farther</lem><rdg
          wit="#B #C">further</rdg></app> shore.</l>

  - label: marks the lines of prose with lb
    expect: { xpath: { count(//body//p): 2, count(//lb): 8, count(//l): 0 } }

  - label: adds notes to a TEI file
    input: <TEI><text><body><l xml:id="L1">so <hi>far</hi> and so near</l></body></text></TEI>
    files: { notes.txt: '1 (so#2) Written twice.' }
    options: { notes: '{$temp-dir}/notes.txt' }
    expect:
      select: //l
      equals: <l xml:id="L1">so <hi>far</hi> and so<note resp="#EDT" n="1">Written twice.</note> near</l>

  - label: names a lemma that is not in its line
    files: { variants.txt: '3 (ferry) barge [B]' }
    options: { variants: '{$temp-dir}/variants.txt' }
    expect: { error: { code: lemma-not-found, message: '"ferry" is not in line 3' } }
