run: tidy-fo
namespaces: { default: 'http://www.w3.org/1999/XSL/Format' }
scenarios:
  - label: keeps the first of two ids, the text of a dead link, and only the index pages that exist
    input: |
      <block><inline id="a">One</inline> <inline id="a">two</inline> <basic-link internal-destination="gone">see</basic-link>
        <wrapper role="page-list"><basic-link internal-destination="gone">1</basic-link>, <basic-link internal-destination="a">2</basic-link></wrapper></block>
    expect:
      xpath:
        'normalize-space(.)': One two see 2
        'string(//*[@id])': One
        'string(//basic-link)': '2'
