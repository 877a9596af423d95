import { scenarios } from './support.js';

const steps = `
  import { defineStep, option, PeciaError, z } from 'pecia';

  export const echo = defineStep({
    name: 'echo',
    outputs: { result: 'json' },
    options: z.object({
      depth: z.int().optional(),
      draft: z.boolean().optional(),
      sigla: z.array(z.string()).optional(),
      ranks: z.record(z.string(), z.number()).optional(),
    }),
    run: (_, options) => ({ result: options }),
  });

  export const grumble = defineStep({
    name: 'grumble',
    outputs: { result: 'text' },
    options: z.object({ fail: z.boolean().default(false) }),
    run(_, { fail }, context) {
      context.warn({ code: 'odd-siglum', message: 'the siglum Vb is odd' });
      if (fail) throw new PeciaError({ code: 'no-witness', message: 'there is no witness Vb' });
      return { result: 'done' };
    },
  });

  export const write = defineStep({
    name: 'write',
    options: z.object({ to: option.path() }),
    run(_, { to }, context) {
      context.write(to + '/a/page.html', '<p>one&nbsp;two');
      context.write(to + '/table.csv', 'n,text\\n1,one\\n');
      return {};
    },
  });

  export const shorter = defineStep({
    name: 'shorter',
    inputs: { context: 'text' },
    outputs: { result: 'json' },
    options: z.object({ than: z.int() }),
    run: ({ context }, { than }) => ({
      result: { result: context.length < than ? 'passed' : 'failed', expected: than, was: context.length },
    }),
  });`;

const files = {
  'steps.ts': steps,
  'letter.xml': '<letter n="1"/>',
  'config.xml': `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:pecia="urn:pecia">
    <pecia:pipeline name="deep" href="depth.yaml"><c:param name="depth" value="7"/></pecia:pipeline>
  </c:param-set>`,
  'depth.yaml': `
    import: [steps.ts]
    options: { depth: { type: integer, required: true } }
    steps: [{ echo: { depth: '{$depth}' } }]`,
  'scale.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:param name="by"/><xsl:template match="/*"><r><xsl:value-of select="@n * $by"/></r></xsl:template>
  </xsl:stylesheet>`,
  'p.rng':
    '<element name="p" ns="http://www.tei-c.org/ns/1.0" xmlns="http://relaxng.org/ns/structure/1.0"><text/></element>',
  'p.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.tei-c.org/ns/1.0">
    <element name="p" type="string"/></schema>`,
  'p.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
    <pattern><rule context="/*"><assert test="not(*)">no markup, please</assert></rule></pattern></schema>`,
};

const step = (name, rest) => ({ run: 'steps.ts', step: name, ...rest });
const writing = (expect, rest) => step('write', { options: { to: '{$temp-dir}/out' }, expect, ...rest });
const ofVerse = (expect, rest) => ({ input: '<p n="2">Arma <hi>virumque</hi></p>', expect, ...rest });
const shorter = (than) => ({
  input: { text: 'four' },
  expect: { custom: step('shorter', { options: { than } }) },
});

describe('a YAML spec', () => {
  const typed = { depth: 2, draft: true, sigla: ['A', 'B'], ranks: { A: 1.5 } };
  scenarios(
    { run: 'identity' },
    {
      'calls a TypeScript step with typed options': step('echo', {
        options: typed,
        expect: { equals: { json: typed } },
      }),
      'calls a pipeline file': {
        run: 'depth.yaml',
        options: { depth: 3 },
        expect: { equals: { json: { depth: 3 } } },
      },
      'calls a named pipeline with its parameters': {
        run: 'deep',
        expect: { equals: { json: { depth: 7 } } },
      },
      'lets a parameter beat those': {
        run: 'deep',
        parameters: { depth: 1 },
        expect: { equals: { json: { depth: 1 } } },
      },
      'calls a stylesheet with parameters': {
        run: 'scale.xsl',
        input: 'letter.xml',
        parameters: { by: 3 },
        expect: '<r xmlns="">3</r>',
      },
      'takes another default namespace': {
        namespaces: { default: '' },
        input: 'letter.xml',
        expect: '<letter n="1"/>',
      },
      'gives a document its properties': {
        input: { xml: '<p/>', properties: { siglum: 'A' } },
        expect: { xpath: { "p:document-property(., 'siglum')": 'A' } },
      },
      'picks a document of a port': {
        input: ['<a/>', '<b/>'],
        expect: { port: 'result', position: 'last', equals: '<b/>' },
      },
      'puts files into the temporary folder': {
        run: 'load',
        files: { 'in/copy.xml': { file: 'letter.xml' }, 'in/note.txt': 'Vale' },
        options: { href: '{$temp-dir}/in/copy.xml' },
        expect: ['letter.xml', { file: 'in/note.txt', equals: { text: 'Vale' } }],
      },
      'looks at what was written': writing([
        { folder: 'out', equals: 'a/page.html\ntable.csv\n' },
        { file: 'out/table.csv', equals: 'n,text\n1,one\n' },
        { file: 'out/a/page.html', contains: '&nbsp;', xpath: { 'count(//p)': 1 } },
      ]),
      'gives each scenario an empty folder': { input: '<p/>', expect: { folder: '.', equals: { text: '' } } },

      'holds contains, lacks and matches': ofVerse({
        contains: ['Arma', '<hi>'],
        lacks: 'cano',
        matches: 'vir.*que',
      }),
      'fails contains': ofVerse({ contains: 'Arma cano' }, { fails: 'it is not there' }),
      'fails lacks': ofVerse({ lacks: 'virum' }, { fails: 'it is there' }),
      'fails matches': ofVerse({ matches: '^Arma' }, { fails: 'there is no match' }),
      'fails lacks without a document': ofVerse(
        { select: '//l', lacks: 'x' },
        { fails: 'there is no document' },
      ),
      'holds xpath': ofVerse({ xpath: ['/p/hi', { '/p/@n': 2, '//*/name()': ['p', 'hi'], '//l': [] }] }),
      'fails an xpath test': ofVerse({ xpath: '//l' }, { fails: '//l gives nothing' }),
      'fails an xpath value': ofVerse(
        { xpath: { '//*/name()': 'p' } },
        { fails: 'expected "p", but //*/name() gives "p", "hi"' },
      ),
      'fails xpath without a document': {
        input: [],
        expect: { xpath: 'true()' },
        fails: 'there is no document',
      },
      'holds count': ofVerse([{ count: 1 }, { select: '//*', count: { min: 2, max: 3 } }]),
      'fails count': ofVerse({ count: { min: 2 } }, { fails: 'expected at least 2 documents, found 1' }),
      'holds error': step('grumble', {
        options: { fail: true },
        expect: { error: { code: 'no-witness', message: 'Vb' } },
      }),
      'fails error by its code': step('grumble', {
        options: { fail: true },
        expect: { error: 'other' },
        fails: 'no-witness',
      }),
      'fails error if there is none': ofVerse({ error: 'no-witness' }, { fails: 'found none' }),
      'holds warning and warnings': step('grumble', {
        expect: { warning: { message: 'Vb' }, warnings: ['odd-siglum'] },
      }),
      'fails warning': step('grumble', { expect: { warning: { message: 'P1' } }, fails: 'found odd-siglum' }),
      'fails warnings if there are more': step('grumble', {
        expect: { warnings: [] },
        fails: 'expected no warning',
      }),
      'fails warnings if there are fewer': ofVerse({ warnings: ['odd-siglum'] }, { fails: 'found none' }),
      'holds valid': {
        input: '<p>a</p>',
        expect: [{ valid: 'p.rng' }, { valid: 'p.xsd' }, { valid: 'p.sch' }],
      },
      'fails valid with RELAX NG': ofVerse({ valid: 'p.rng' }, { fails: 'err:XC0155' }),
      'fails valid with XML Schema': ofVerse({ valid: 'p.xsd' }, { fails: 'err:XC0156' }),
      'fails valid with Schematron': ofVerse({ valid: 'p.sch' }, { fails: 'no markup, please' }),
      'holds custom': shorter(5),
      'fails custom': { ...shorter(3), fails: '- 3\n+ 4' },

      'fails if the step does': step('grumble', {
        options: { fail: true },
        fails: 'no-witness: there is no witness Vb',
      }),
      'shows the error of a step as itself': step('grumble', {
        options: { fail: true },
        expect: { contains: 'done' },
        errs: 'no-witness: there is no witness Vb',
      }),
      'passes what is expected to fail': ofVerse({ count: 2 }, { xfail: true }),
      'fails what is expected to fail and does not': ofVerse(
        { count: 1, xfail: true },
        { fails: 'is marked xfail' },
      ),
      'refuses an unknown option': step('echo', { options: { dept: 1 }, errs: 'did you mean "depth"?' }),
      'refuses a call without a required option': { run: 'depth.yaml', errs: 'needs the option "depth"' },
      'refuses an unknown port': ofVerse({ port: 'reslt', count: 0 }, { errs: 'did you mean "result"?' }),
      'refuses a bad expression': ofVerse({ xpath: 'p[' }, { errs: 'err:XPST0003' }),
      'refuses a bad schema': ofVerse({ valid: 'letter.xml' }, { errs: 'err:XC0153' }),
      'refuses a file that was not written': writing(
        { file: 'out/b.xml', lacks: 'x' },
        { errs: 'cannot read "b.xml"' },
      ),
      'refuses a file outside the temporary folder': {
        files: { '../a.txt': 'a' },
        errs: 'would lead out of its folder',
      },
    },
    files,
  );
});
