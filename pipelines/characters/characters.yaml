# The persons of an edition's own list of characters.
list: listPerson
type: characters
entries: person
columns:
  id: { attribute: 'xml:id', prefix: '#', required: true }
  emoji: { child: persName, type: emoji }
  name: [{ child: persName, type: short }, { child: persName, type: primary }]
  fullName: { child: persName, type: primary }
  sameAs: { attribute: sameAs, split: true }
