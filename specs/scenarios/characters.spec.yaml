run: characters
input: ../../examples/novel/lighthouse.xml
scenarios:
  - label: lists the characters of the sample, and not those who are only mentioned
    expect:
      - warnings: []
      - equals: |
          id,emoji,name,fullName,sameAs
          #keeper,🕯,Keeper,The Keeper of the Light,#stranger
          #auditor,NA,"The Auditor, Second Class","The Auditor, Second Class",NA
          #stranger,NA,The Stranger,The Stranger,#keeper

  - label: gives chosen columns of another list as JSON
    options: { list-type: mentioned, columns: [name, emoji], format: json }
    expect:
      equals: { json: [{ name: The Admiral, emoji: null }] }

  - label: counts what the participants of a play say
    input: ../../examples/plays/toll.xml
    parameters: { list: particDesc }
    expect: |
      id,kind,name,sex,speeches,words
      keeper,person,The Keeper,FEMALE,2,9
      drover,person,A Drover,MALE,2,8
      geese,personGrp,Geese,NA,0,0
