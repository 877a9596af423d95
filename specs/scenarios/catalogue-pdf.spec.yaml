run: catalogue-pdf
scenarios:
  - label: stops before FOP at settings that it cannot read
    input: ../../examples/catalogue/driver.xml
    options: { settings: ../../examples/catalogue/driver.xml }
    expect: { error: invalid-settings }
