# The participants in a play's header, with how much each says.
list: particDesc
entries: [person, personGrp]
columns:
  id: { attribute: 'xml:id', required: true }
  kind: { value: element }
  name: { child: [persName, name] }
  sex: [{ attribute: sex }, { child: sex, attribute: value }, { child: sex }]
  speeches: { value: speeches }
  words: { value: words }
