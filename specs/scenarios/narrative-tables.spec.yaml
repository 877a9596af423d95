run: narrative-tables
input: ../../examples/novel/lighthouse.xml
options: { builddir: '{$temp-dir}' }
scenarios:
  - label: writes the four tables of the sample
    expect:
      - warnings: []
      - folder: .
        equals: |
          books.csv
          chapters.csv
          said.csv
          scenes.csv
      - { file: books.csv, contains: '1,oil,Oil and Wicks,NA,NA' }
      - { file: chapters.csv, contains: '1,1,Chapter the First,A Boat Is Seen,NA' }
      - { file: scenes.csv, contains: '2,#jetty,#auditor,NA' }
      - file: said.csv
        equals: |
          book,chapter,scene,paragraph,line,page,speaker,addressee,person,org,place,language,aloud,format,words
          1,1,2,2,1,3,#auditor,#keeper,#admiral,NA,NA,en-en,TRUE,novel,5
          1,1,2,2,2,3,#keeper,NA,NA,NA,NA,en-en,FALSE,novel,1
