// However its input is damaged, a parser gives a result or a diagnostic of its own. The parsers of XML and DTDs,
// of YAML pipelines and of archives are put to the same test in their own specs.
import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { foDocument } from './catalogue/support.js';
import { createProject } from './support/project.js';

/** Copies of a text, in each of which up to three stretches are cut out or replaced by some of `signs`. */
function damaged(whole, signs, count) {
  const put = fc.string({ unit: fc.constantFrom(...signs), maxLength: 2 });
  const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(5), put), { minLength: 1, maxLength: 3 });
  return fc
    .sample(edits, { seed: 9, numRuns: count, unbiased: true })
    .map((each) =>
      each.reduce((text, [at, cut, add]) => text.slice(0, at) + add + text.slice(at + cut), whole),
    );
}

/** `attempt` runs pecia on one input. The whole input must do what is expected, and the damage must matter. */
async function fuzz({ whole, signs, count = 100, expected = [] }, attempt) {
  const codesFor = async (input) => {
    const { diagnostics } = await attempt(input);
    for (const { code, message } of diagnostics) {
      expect(code, `${message}\n${input}`).not.to.equal('step-failed');
      expect(message, input).not.to.match(/\bNaN\b|\[object |Cannot read prop|is not a function/);
    }
    return diagnostics.map(({ code }) => code);
  };
  expect(await codesFor(whole)).to.deep.equal(expected);
  const outcomes = new Set();
  for (const input of damaged(whole, signs, count)) outcomes.add(String(await codesFor(input)));
  expect(outcomes.size).to.be.above(1);
}

/** Gives an `attempt` that saves its input as `name` among other files, and runs a pipeline. */
function saving(name, files, pipeline, options, prepare = String) {
  const project = createProject(files);
  return (input) => {
    project.write(name, prepare(input));
    return project.run(pipeline, { cache: false, ...options });
  };
}

const attribute = (text) =>
  `"${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')}"`;
const onSource = { inputs: ['a.xml'] };

describe('damaged input gives a diagnostic, never a crash', () => {
  it('in an XPointer', () =>
    fuzz(
      {
        whole: 'element(none/1) xmlns(t=urn:t) other(^(^)) xpath(//t:b[9]) element(/1/1)',
        signs: '()^/=0: ',
      },
      saving(
        'a.xml',
        { 'b.xml': '<a xmlns="urn:t"><b/></a>' },
        'xinclude',
        onSource,
        (pointer) =>
          `<a><include xmlns="http://www.w3.org/2001/XInclude" href="b.xml" xpointer=${attribute(pointer)}/></a>`,
      ),
    ));

  it('in RELAX NG compact syntax', () =>
    fuzz(
      {
        whole: String.raw`default namespace = "urn:t" namespace s = 'urn:s'
          ## A comment
          [ s:note [ "x" ~ '''y''' ] ] start = element a { \text* & attribute * - (n | s:*) { text }? }
          div { \text |= element b { xsd:token { pattern = "\x{61}+" } - "aa" | list { string "c"+ } } >> s:d [ ] }`,
        signs: '{}[]()"\'\\=|&,-*~#>: x',
        count: 200,
      },
      saving('a.rnc', { 'a.xml': '<a xmlns="urn:t"><b>a</b></a>' }, 'validate', {
        ...onSource,
        parameters: { schema: 'a.rnc' },
      }),
    ));

  it("in a profile's patterns", () =>
    fuzz(
      { whole: `x:note[@type='a'][ @xml:id ][@x:n="b"]`, signs: `[]@='":* é` },
      saving(
        'p.yaml',
        { 'a.xml': '<TEI><note type="a"/></TEI>' },
        'prepare-transcript',
        { ...onSource, parameters: { profile: 'p.yaml' } },
        (pattern) => JSON.stringify({ namespaces: { x: 'urn:x' }, preparation: { remove: pattern } }),
      ),
    ));

  it('in a value template', () =>
    fuzz(
      { whole: `{{a}} {$n} {'}' || "{" (: } :)} {map{'k': $n}?k} {/*/@n}`, signs: `{}'"():$/@ `, count: 200 },
      saving('p.yaml', { 'a.xml': '<a n="1"/>' }, 'p.yaml', onSource, (text) =>
        JSON.stringify({
          options: { n: { default: 1 } },
          steps: [{ 'add-attribute': { 'attribute-name': 'n', 'attribute-value': text } }],
        }),
      ),
    ));

  for (const [version, select] of [
    ['3.1', 'as="xs:integer+" select="1"'],
    ['1.0', 'select="1"'],
  ]) {
    it(`in XProc ${version}`, () =>
      fuzz(
        {
          whole: `<option name="n" ${select}/><input port="source"/><output port="result"/>
            <for-each name="f"><add-attribute match="a" attribute-name="n" attribute-value="{$n}"/></for-each>
            <choose><when test="$n = 1"><identity/></when><otherwise><count/></otherwise></choose>`,
          signs: 'a-1:$ *?',
          count: 200,
        },
        saving(
          'p.xpl',
          { 'a.xml': '<a/>' },
          'p.xpl',
          onSource,
          (content) =>
            `<declare-step xmlns="http://www.w3.org/ns/xproc" xmlns:xs="http://www.w3.org/2001/XMLSchema" version="${version}">${content}</declare-step>`,
        ),
      ));
  }

  it('in a configuration', () =>
    fuzz(
      {
        whole: `<c:param name="limit" value="1"/><p:pipeline name="n" href="p.yaml"><c:param name="limit" value="2"/></p:pipeline>`,
        signs: 'a-1:%# ',
      },
      saving(
        'config.xml',
        { 'a.xml': '<a/>', 'p.yaml': 'options: { limit: { type: integer } }\nsteps: [identity]' },
        'n',
        onSource,
        (content) =>
          `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:p="urn:pecia">${content}</c:param-set>`,
      ),
    ));

  it('in JSON', () =>
    fuzz(
      {
        whole: String.raw`{"a": [1, -2.5e3, true, null], "\u00e9\n": {"a": "\ud83d\ude00", "a": 0}}`,
        signs: '{}[]",:\\u0e',
      },
      saving('a.json', {}, 'load', { parameters: { href: 'a.json' } }),
    ));

  describe('to or from a typesetter', () => {
    const { PATH } = process.env;
    const programs = createProject();
    const standIn = (name, script) => {
      programs.write(name, `#!/bin/sh\nlog='${programs.path('log')}'\n${script}\n`);
      chmodSync(programs.path(name), 0o755);
    };
    const logging = (pipeline, source, content) => {
      const project = createProject({ [source]: content });
      return (log) => {
        programs.write('log', log);
        return project.run(pipeline, { cache: false, inputs: [source] });
      };
    };

    before(function () {
      if (process.platform === 'win32') this.skip();
      standIn('xelatex', 'cp "$log" edition.log; : > edition.xdv; ! grep -q Fatal "$log"');
      standIn('xdvipdfmx', ': > edition.pdf');
      standIn('fop', 'cat "$log"; : > output; ! grep -q Caused "$log"');
      process.env.PATH = programs.dir + delimiter + PATH;
    });
    after(() => (process.env.PATH = PATH));

    it('in a font', () => {
      const numbers = (...values) =>
        values.map((value) => String.fromCharCode(value >> 8, value % 256)).join('');
      const directory = `head${numbers(0, 0, 0, 60, 0, 46)}name${numbers(0, 0, 0, 62, 0, 20)}GSUB${numbers(0, 0, 0, 82, 0, 24)}`;
      const names = `${numbers(0, 1, 18, 1, 0, 0, 1, 2, 0)}Ab`;
      const features = `${numbers(1, 0, 0, 8, 1)}liga${numbers(0, 0, 0, 0, 0)}`;
      const whole = `OTTO${numbers(3, 0, 0, 0)}${directory}${numbers(0)}${names}${features}`;
      programs.write('log', '');
      const files = { 'a.fo': foDocument('<block font-family="Ab">a</block>') };
      const options = { inputs: ['a.fo'], parameters: { fonts: 'a.otf' } };
      return fuzz(
        { whole, signs: '\0\x01\xff', count: 30 },
        saving('a.otf', files, 'fop', options, (font) => Buffer.from(font, 'latin1')),
      );
    });

    const tex = logging('xelatex', 'a.tex', '\\documentclass{article}');
    const fop = logging('fop', 'a.fo', foDocument('<block>a 字</block>'));
    for (const [what, attempt, whole, expected] of [
      [
        "in TeX's warnings",
        tex,
        "Overfull \\hbox (12.5pt too wide)\nMissing character: There is no 字 in font\nReference `a' on page 1 undefined",
        ['missing-glyph', 'undefined-label', 'overfull-line'],
      ],
      [
        "in TeX's errors",
        tex,
        "./a.tex:3: File `x.sty' not found.\nl.3 \\usepackage{x}\nFatal",
        ['missing-tex-package'],
      ],
      [
        "in FOP's warnings",
        fop,
        '[WARN] FOUserAgent - Lines exceed the available area in the inline-progression direction by 20 millipoints. (See position 3:1)\nWARNING: Glyph "字" (0x5b57) not available',
        ['missing-glyph'],
      ],
      [
        "in FOP's errors",
        fop,
        'Caused by: a.b.FOPException: a.fo:3:1: no such thing (See position 3:9)',
        ['fop'],
      ],
    ]) {
      it(what, () => fuzz({ whole, signs: '(.:9f\n', count: 30, expected }, attempt));
    }
  });
});
