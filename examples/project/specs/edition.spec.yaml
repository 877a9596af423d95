# "pecia test" runs this file. Add a scenario for each rule of your edition that must not break.
scenarios:
  - label: The reading text
    run: apply-edits
    input: <l>The <subst><del>swallow</del><add>heron</add></subst> sings</l>
    scenarios:
      - label: has the author's last words
        expect: <l>The heron sings</l>
      - label: can show the first ones instead
        options: { state: first }
        expect: <l>The swallow sings</l>

  # Each scenario has an empty folder of its own, so a test never touches your sources or your site.
  - label: Each transcript gets an emended copy, without a warning
    run: emend
    options: { source: '{$temp-dir}/texts', builddir: '{$temp-dir}/target' }
    files:
      texts/A.xml: |
        <TEI xmlns="http://www.tei-c.org/ns/1.0">
          <text><body><l n="1">A <del>grey </del>heron</l></body></text>
        </TEI>
    expect:
      - file: target/emended/A.xml
        xpath: { '//l[@n = 1]': A heron }
      - warnings: []
