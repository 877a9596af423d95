# What needs TeX is tested with the corpus.
run: latex-pdf
scenarios:
  - label: refuses a document without a text before it starts TeX
    input: <TEI><teiHeader/></TEI>
    expect: { error: no-text }

  - label: hands its options on to latex
    input: ../../examples/critical-edition/quaestio.xml
    options: { font-size: 300 }
    expect: { error: { code: 'err:XC0095', message: font-size } }
