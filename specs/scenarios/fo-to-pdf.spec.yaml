run: fo-to-pdf
scenarios:
  - label: refuses a driver in place of XSL-FO
    input: ../../examples/catalogue/driver.xml
    expect: { error: { code: not-xsl-fo, message: not XSL-FO } }
