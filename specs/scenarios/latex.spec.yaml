run: latex
input: ../../examples/critical-edition/quaestio.xml
scenarios:
  - label: writes a whole document, with variants, sources, numbers and indexes
    expect:
      - contains:
          - \documentclass
          - \edtext{scribatur}{\lemma{scribatur}\Bfootnote{legatur O}}
          - \Afootnote[nosep]{Aristoteles, \emph{Physica}, VI, 1.}
          - \peciaNumber{Ad 1.2}
          - \ledinnernote{P~4rb}
          - \peciaIndexEntry{Aristoteles}
      - warnings: []

  - label: writes only the body for a larger book
    options: { standalone-document: false }
    expect: { contains: \beginnumbering, lacks: [\documentclass, '\begin{document}'] }

  - label: sets a translation on facing pages
    options: { parallel-translation: true }
    expect:
      - contains: ['\begin{Rightside}', many hands make many errors]
      - warnings: []

  - label: names a translation that is missing
    options: { parallel-translation: true, translation-file: nowhere.xml }
    expect: { error: { code: missing-translation, message: nowhere.xml } }

  - label: prints the last state of a transcript, given a profile
    input: <TEI><text><body><l>The sun is <subst><del>low</del><add>down</add></subst></l></body></text></TEI>
    options: { profile: tei }
    expect: { contains: The sun is down }
