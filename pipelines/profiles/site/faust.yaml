site:
  title: Faust
  language: de
  hidden: [fw, "supplied[@evidence='conjecture']", "supplied[@reason='typesetting-error']"]
  sections:
    types: [scene]
    fragments: div[@type='stueck']
  lines:
    count: false
