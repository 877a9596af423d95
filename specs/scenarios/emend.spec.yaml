run: emend
options: { source: ../../examples/edition, builddir: '{$temp-dir}' }
scenarios:
  - label: writes the reading text of each witness of the sample, and nothing else
    expect:
      - warnings: []
      - folder: .
        equals: |
          emended/H1.xml
          emended/H2.xml
          emended/P.xml
      - file: emended/H2.xml
        xpath:
          normalize-space(//tei:l[@n = '15']): Each of these small black hooks has caught a sound,
          string-join(//tei:l[@n = '12']/@part): IMF
          count(//tei:l[@n = '17a'] | //tei:add | //tei:del): 0
