run: generate-all
options: { source: '{$temp-dir}/texts', builddir: '{$temp-dir}/out', search: false }
files:
  texts/A.xml: |
    <TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>
      <pb n="1r"/><l n="1">The <subst><del>swallow</del><add>heron</add></subst> sings</l>
    </body></text></TEI>
  texts/B.xml: |
    <TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><l n="1">The heron ſings</l></body></text></TEI>
scenarios:
  - label: builds the edited text, both views and the variants
    expect:
      - warnings: []
      - folder: out
        contains: [transcripts.xml, emended/A.xml, www/index.html, www/print/B.html, www/app/B.html]
        lacks: [search.html, pagefind]
      - { file: out/emended/A.xml, contains: The heron sings, lacks: 'urn:pecia' }
      - { file: out/www/print/A.html, xpath: { "normalize-space(//*[@id = 'l1'])": The heron sings } }
      - { file: out/www/app/A.html, contains: swallow }
      - { file: out/www/print/variants/0.html, xpath: { //mark/string(): [sings, ſings] } }
      - { file: out/www/print/pages.json, equals: { json: { A.xml: { '1': A }, B.xml: {} } } }
  - label: adds a search
    options: { search: true }
    expect:
      - { folder: out, contains: [www/search.html, www/pagefind/pagefind.js] }
  - label: leaves out the variants of unrelated texts
    options: { collate: false }
    expect:
      - { folder: out, lacks: variants }
      - { file: out/www/print/A.html, lacks: data-vargroup }
  - label: reports a broken transcript and builds the others
    files:
      texts/C.xml: |
        <TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text><body><l n="1">The heron</body></text></TEI>
    expect:
      - error: err:XD0049
      - { folder: out, contains: [www/print/A.html, www/print/B.html], lacks: C.html }
      - { file: out/www/index.html, contains: print/B.html, lacks: print/C.html }
