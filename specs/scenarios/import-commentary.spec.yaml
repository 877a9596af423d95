run: import-commentary
input: ../../examples/commentary/weather_1.txt
scenarios:
  - label: makes units, loci and an apparatus whose pointers resolve
    expect:
      - warnings: []
      - xpath:
          //titleStmt/title/string(): Sayings on the Weather The first book
          //body/div/@type: [intro, Title_section, aphorism_commentary_unit, aphorism_commentary_unit]
          //locus/@target: ['#A', '#B', '#A']
          //witness/@xml:id: [A, B, C]
          count(//back/listApp/app): 8
          every $pointer in //@from | //@to | //@wit satisfies exists(id(substring($pointer, 2))): true
      - select: //app[5]
        equals: |
          <app from="#begin_fn5" to="#end_fn5">
            <note>the season is named in the second book</note>
            <rdg resp="#EDT"><corr type="conjecture">summer</corr></rdg>
            <rdg wit="#A">supper</rdg>
            <rdg wit="#B">supper</rdg>
            <rdg wit="#C"><gap reason="omission"/></rdg>
          </app>

  - label: writes into a folder, with the header of a template
    options: { template: ../../examples/commentary/template.xml, directory: '{$temp-dir}/XML' }
    expect:
      - count: 0
      - file: XML/weather_1.xml
        xpath: { //witness/string(): ["The schoolmaster's copy", "A pupil's copy", C], //text/@xml:lang: en }

  - label: names a marker without a footnote
    input: |
      Title
      1.
      Life is short*1*.
    expect: { error: { code: missing-footnote, message: there is no footnote 1 } }
