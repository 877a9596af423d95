run: validate
options: { schema: '{$temp-dir}/poem.rnc' }
files:
  poem.rnc: |
    default namespace = "http://www.tei-c.org/ns/1.0"
    start = element lg { element l { attribute n { xsd:integer }?, text }+ }
scenarios:
  - label: accepts a valid poem
    input: <lg><l n="1">Über allen Gipfeln</l></lg>
    expect: { warnings: [] }
  - label: names an element that does not belong
    input: <lg><l>Ist Ruh</l><p/></lg>
    expect: { error: { code: invalid, message: '<p> is not allowed' } }
  - label: quotes an attribute with a wrong value
    input: <lg><l n="two">Ist Ruh</l></lg>
    expect: { error: { code: invalid, message: n="two" } }
