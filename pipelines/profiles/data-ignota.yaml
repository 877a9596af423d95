description: Novels as the Data Ignota project encodes them, with the setting of each scene
extends: tei

narrative:
  book: "text[@type='book']"
  chapter: "div[@type='chapter']"
  chapter-number: "head[@type='chapterNumber']"
  chapter-title: "head[@type='chapterTitle']"
  location: "milestone[@type='location']"
  present: "milestone[@type='present']"
  remote: "milestone[@type='remote']"
  said: said
  inherit-language: false # xml:lang says in which language a thing is said, and in which it is told
