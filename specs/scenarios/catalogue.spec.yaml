run: catalogue
input: ../../examples/catalogue/driver.xml
scenarios:
  - label: makes a book of the example, with the files that lie beside its driver
    expect:
      - warnings: []
      - label: shelfmarks are in natural order
        xpath:
          "//bookmark[bookmark-title = 'Catalogue']/bookmark/string(bookmark-title)": [Eth. 2, Eth. 10]
      - label: names, titles and citations are filled in
        contains: [Hiob Ludolf, Psalms of David, Dillmann 1865, Lexicon linguae aethiopicae]
      - label: every link has one target
        xpath: every $to in //(@internal-destination, @ref-id) satisfies count(//@id[. = $to]) = 1
      - label: the figure travels with the FO
        xpath: starts-with(//external-graphic/@src, "url('data:image/svg+xml;name=quire.svg;")

  - label: names images by their paths if the FO is to stay beside the driver
    options: { embed-images: false }
    expect:
      xpath:
        'string(//external-graphic/@src)': url('images/quire.svg')

  - label: prints a lone description
    input: ../../examples/catalogue/mss/eth-10.xml
    expect:
      - contains: ['Eight leaves of European paper']
      - warning: { code: unknown-name, message: Ludolf }

  - label: refuses what is no TEI corpus
    input: ../../examples/catalogue/settings.xml
    expect: { error: not-a-driver }
