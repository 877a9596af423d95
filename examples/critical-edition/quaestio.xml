<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Quaestio de pecia</title>
        <author>Anonymus</author>
      </titleStmt>
      <publicationStmt>
        <p>An example for pecia. The text, its witnesses and their readings are invented.</p>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="P">Exemplar stationarii, saec. XIII</witness>
          <witness xml:id="O">Apographum scholaris, saec. XIV</witness>
          <witness xml:id="V">Fragmentum e tegumento solutum, saec. XIV</witness>
        </listWit>
        <listPerson>
          <person xml:id="aristotle"><persName>Aristoteles</persName></person>
        </listPerson>
        <listBibl>
          <bibl xml:id="physics"><title>Physica</title></bibl>
        </listBibl>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <schemaRef n="lbp-critical-1.0.0" url="critical.rng"/>
    </encodingDesc>
  </teiHeader>
  <text xml:lang="la">
    <front>
      <div xml:id="starts-on"><pb ed="#P" n="4-r"/><cb ed="#P" n="a"/></div>
    </front>
    <body>
      <div>
        <head>Quaestio de pecia</head>
        <p>
          Quaeritur utrum liber citius
          <app><lem>scribatur</lem><rdg wit="#O">legatur</rdg></app>
          a multis scriptoribus quam ab uno.
        </p>
        <div ana="#rationes-principales">
          <head><supplied>Rationes principales</supplied></head>
          <p xml:id="unum-exemplar">
            Videtur quod non, quia unum est exemplar, et
            <app>
              <lem>quod unus tenet alius tenere non potest</lem>
              <rdg wit="#V" type="variation-absent"/>
            </app>. Ergo ceteri sedent et expectant
            <app><lem>et</lem><rdg wit="#O #V">nec</rdg></app>
            nihil scribunt.
          </p>
          <p xml:id="multi-errores">
            Item, ubi multae manus, ibi multi
            <app>
              <lem>errores</lem>
              <rdg wit="#P" type="correction-substitution">
                <subst><del>ardores</del><add place="above-line" hand="#P2">errores</add></subst>
              </rdg>
            </app>; corrigere autem <pb ed="#O" n="17-v"/> longius est quam scribere.
          </p>
        </div>
        <div ana="#determinatio">
          <head><supplied>Determinatio</supplied></head>
          <p>
            Dicendum quod omne continuum
            <cit>
              <ref>secundum <name ref="#aristotle">Philosophum</name></ref>
              <bibl>Aristoteles, <title ref="#physics">Physica</title>, VI, 1.</bibl>
            </cit>
            divisibile est. Dividatur igitur liber in pecias, et
            <app>
              <lem n="et"/>
              <rdg wit="#O" type="correction-deletion"><del>statim</del></rdg>
            </app>
            singulae singulis <app>
              <lem type="conjecture-corrected"><corr>locentur</corr></lem>
              <rdg wit="#P #O #V">loquantur</rdg>
              <note xml:lang="en">The stationer hires the pieces out.</note>
            </app>, ut dicit <cb ed="#P" n="b"/> versus:
          </p>
          <lg>
            <l>Unus habet partem, partem tenet alter et alter;</l>
            <l>sic liber ex multis <unclear>crescit</unclear> in una die.</l>
          </lg>
        </div>
        <div ana="#ad-rationes">
          <head><supplied>Ad rationes</supplied></head>
          <p corresp="#unum-exemplar">
            Ad primum patet, quia exemplar <supplied>non</supplied> manet ligatum.<note>Cf.
            <ptr target="#unum-exemplar"/>.</note>
          </p>
          <p corresp="#multi-errores">
            Ad secundum dico quod pecia corrupta sola rescribitur, ceterae vero manent.
          </p>
        </div>
      </div>
    </body>
  </text>
</TEI>
