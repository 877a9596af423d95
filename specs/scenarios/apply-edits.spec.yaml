run: apply-edits
input: |
  <l>The sun is <subst><del>low</del><add>down</add></subst> , and ſo<del> am I</del></l>
scenarios:
  - label: gives the last state, and changes no spelling
    expect:
      - equals: <l>The sun is down , and ſo</l>
      - warnings: []

  - label: gives the first state
    options: { state: first }
    expect: <l>The sun is low , and ſo am I</l>

  - label: follows the conventions of a profile
    parameters: { profile: faust }
    expect: <l>The sun is down, and so</l>

  - label: keeps the text of a span that has no end
    input: <l>The sun<delSpan spanTo="#nowhere"/> is down</l>
    expect:
      - equals: <l>The sun is down</l>
      - warning: { code: dangling-pointer, message: '#nowhere' }
