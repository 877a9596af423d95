import { expect } from 'chai';
import { run } from 'pecia';
import { description, driver, record, settings } from '../catalogue/support.js';
import { edition } from '../latex/support.js';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';
import { teiSpellings, textSpellings, xmlSpellings } from '../support/spellings.js';

const TEI = 'http://www.tei-c.org/ns/1.0';
const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const STRAY = { '.DS_Store': '\0', '._Jung.xml': '\0', '._items.json': '\0', '~$labels.tsv': '\0' };

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

const stanza = (attributes = '') =>
  `<lg xmlns="${TEI}"${attributes}>\n<l>Süß <subst><del>früh</del><add>spät</add></subst></l></lg>`;

/** Each of these projects has a word with an umlaut in every file, and the result shows them all. */
const PROJECTS = {
  'apply-edits': {
    files: {
      'text.xml': edition(`<p>Tür <del>zu</del></p>\n<xi:include ${XI} href="parts/all.xml" xpointer="s"/>`),
      'parts/all.xml': `<div xmlns="${TEI}"><p>unused</p>${stanza(' xml:id="s"')}</div>`,
      'profile.yaml': 'characters:\n  replace: [{ from: ü, to: ue }]\n',
    },
    parameters: { profile: 'profile.yaml' },
    shows: ['Tuer', 'Sueß spät'],
    // The result keeps the source's prefixes and instructions.
    essence: (xml) => xml.replace(/<\?.*?\?>\s*| xmlns(:\w+)?="[^"]*"|(?<=<\/?)t:/g, ''),
  },
  latex: {
    files: {
      'text.xml': edition(`<p><app><lem>Tür</lem><rdg wit="#A">Tor</rdg></app>
        <name ref="#J">er</name> <title ref="#W">es</title></p><xi:include ${XI} href="parts/all.xml" xpointer="s"/>`),
      'parts/all.xml': `<div xmlns="${TEI}"><p>unused</p>${stanza(' xml:id="s"')}</div>`,
      'translation-text.xml': edition('<p>Für</p><l>grün</l>'),
      'names.xml': `<listPerson xmlns="${TEI}"><person xml:id="J"><persName>Jürgen</persName></person></listPerson>`,
      'works.xml': `<listBibl xmlns="${TEI}"><bibl xml:id="W"><title>Bücher</title></bibl></listBibl>`,
    },
    parameters: {
      'name-list-file': 'names.xml',
      'work-list-file': 'works.xml',
      'parallel-translation': true,
    },
    shows: ['\\lemma{Tür}', 'Süß ⟦früh⟧', 'grün', 'Jürgen', 'Bücher'],
  },
  catalogue: {
    files: {
      'text.xml': driver('<xi:include href="mss/a.xml"/>', {
        body: '<p>Für\n<persName ref="Jung"/>, <placeName ref="Z"/>, <bibl><ptr target="bm:B"/></bibl></p>',
      }),
      'mss/a.xml': description('a', '<history><p>Tür <hi rendition="simple:bold">zu</hi></p></history>', {
        shelfmark: 'Mü 1',
      }),
      'settings.xml': settings({
        localPrefix: 'Mü',
        orderOfParts: ['introduction', 'catalogue', 'bibliography'],
      }),
      'authority/Jung.xml': record(
        '',
        '<listPerson><person><persName>Jürgen</persName></person></listPerson>',
      ),
      'authority/labels.tsv': 'Y\tYork\nZ\tZürich\n',
      'bibliography/items.json': '[\n{ "id": "bm:B", "type": "book", "title": "Bücher" }\n]',
    },
    shows: ['Für', 'Tür', 'Mü 1', 'Jürgen', 'Zürich', 'Bücher'],
  },
  validate: {
    files: {
      'text.xml': '<lg n="süß">\n<l>Tür</l>\n<l>Tor</l></lg>',
      'schema.rng': `<grammar xmlns="http://relaxng.org/ns/structure/1.0" xmlns:s="http://purl.oclc.org/dsdl/schematron">
        <s:pattern><s:rule context="l"><s:assert test="contains(., 'ü')" role="warning">müde</s:assert></s:rule></s:pattern>
        <include href="parts/line.rng"/>
        <start><element name="lg"><attribute name="n"><value>süß</value></attribute>
          <oneOrMore><ref name="l"/></oneOrMore></element></start></grammar>`,
      'parts/line.rng': `<grammar xmlns="http://relaxng.org/ns/structure/1.0">
        <define name="l"><element name="l"><choice><value>Tür</value><value>Tor</value></choice></element></define></grammar>`,
    },
    parameters: { schema: 'schema.rng', 'embedded-schematron': true },
    shows: ['müde'],
  },
};

for (const [pipeline, { files, parameters, shows, essence = String }] of Object.entries(PROJECTS)) {
  describe(`${pipeline} on files as people save them`, () => {
    /** The result, or else the findings. */
    async function outcome(saved, { folder = '.', source = 'text.xml' } = {}) {
      const cwd = createProject(inFolder(folder, saved)).path(folder);
      const result = await run(pipeline, { cwd, inputs: { source: [source] }, parameters });
      const diagnostics = result.diagnostics.filter(({ code }) => code !== 'guessed-encoding');
      if (pipeline === 'validate') return diagnostics.map(({ message }) => message).join('\n');
      expect(complaintsOf({ diagnostics })).to.deep.equal([]);
      return essence(resultOf(result)[0]);
    }

    const respelt = (spell) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, spell(text, path) ?? text]));

    let clean;
    before(async () => (clean = await outcome(files)));

    it('uses every clean file', () => {
      for (const words of shows) expect(clean).to.include(words);
      expect(clean).not.to.include('unused');
    });

    for (const [name, spell] of Object.entries(xmlSpellings)) {
      it(`gives the same with ${name}`, async () => {
        const saved = respelt((text) => (text.startsWith('<') ? spell(text) : textSpellings[name]?.(text)));
        expect(await outcome(saved)).to.equal(clean);
      });
    }

    for (const [name, spell] of Object.entries(pipeline === 'validate' ? {} : teiSpellings)) {
      it(`gives the same with ${name}`, async () => {
        expect(await outcome(respelt((text) => (text.includes(TEI) ? spell(text) : text)))).to.equal(clean);
      });

      it(`gives the same with ${name} in all files but the first`, async () => {
        const saved = respelt((text, path) =>
          text.includes(TEI) && path !== 'text.xml' ? spell(text) : text,
        );
        expect(await outcome(saved)).to.equal(clean);
      });
    }

    it('gives the same with entities from a local DTD', async () => {
      const saved = respelt((text, path) => {
        const dtd = `${path.includes('/') ? '../' : ''}my dtd/signs.dtd`;
        return text.startsWith('<')
          ? `<!DOCTYPE any SYSTEM "${dtd}">${text.replaceAll('ü', '&uuml;')}`
          : text;
      });
      expect(await outcome({ ...saved, 'my dtd/signs.dtd': '<!ENTITY uuml "&#252;">' })).to.equal(clean);
    });

    it('gives the same among stray files, in a path with blanks, #, % and accents', async () => {
      const strays = ['.', 'authority', 'bibliography'].map((folder) => inFolder(folder, STRAY));
      expect(await outcome(Object.assign({}, files, ...strays), { folder: 'Büro #1/5% a%20b' })).to.equal(
        clean,
      );
    });

    for (const extension of ['.XML', '.tei']) {
      it(`gives the same with names that end in ${extension}`, async () => {
        const rename = (text) => text.replace(/\b(text|all|a|Jung)\.xml/, `$1${extension}`);
        const saved = Object.fromEntries(Object.entries(files).map((file) => file.map(rename)));
        expect(await outcome(saved, { source: rename('text.xml') })).to.equal(clean);
      });
    }

    if (pipeline === 'latex' || pipeline === 'apply-edits') {
      it('takes every member of a teiCorpus', async () => {
        const corpus = `<teiCorpus xmlns="${TEI}"><teiHeader/>${files['text.xml']}${edition('<p>Zwei</p>')}</teiCorpus>`;
        const translation = edition('<p>Für</p><l>grün</l><p>Two</p>');
        const result = await outcome({ ...files, 'text.xml': corpus, 'translation-text.xml': translation });
        for (const words of [...shows, 'Zwei']) expect(result).to.include(words);
      });
    }

    if (pipeline === 'catalogue') {
      for (const [name, list] of Object.entries({
        'semicolons, as a spreadsheet saves it': ['labels.csv', 'Y;"York; old"\r\nZ;Zürich\r\n'],
        'semicolons under the name .tsv': ['labels.tsv', 'Y;York\nZ;Zürich'],
        commas: ['labels.CSV', '"Y","York, old"\n"Z","Zürich"'],
        'tabs and quotation marks': ['labels.tsv', 'Y\tYork "old"\n"Z"\t"Zürich"\n'],
      })) {
        it(`takes a list of labels with ${name}`, async () => {
          const saved = { ...files, 'authority/labels.tsv': '', [`authority/${list[0]}`]: list[1] };
          expect(await outcome(saved)).to.equal(clean);
        });
      }
    }
  });
}
