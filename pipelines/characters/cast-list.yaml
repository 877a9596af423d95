# The printed list of a play's roles, with how much each says.
list: castList
entries: castItem
columns:
  id: [{ attribute: 'xml:id' }, { child: role, attribute: 'xml:id' }]
  name: [{ child: role }, { value: text }]
  description: { child: roleDesc }
  actor: { child: actor }
  speeches: { value: speeches }
  words: { value: words }
