import { expect } from 'chai';
import fc from 'fast-check';
import { serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

/** Parses each text by the grammar. */
function parseAll(grammar, texts, options = '') {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.txt`, text]));
  const project = createProject({
    ...files,
    'grammar.ixml': grammar,
    'main.xpl': `<p:declare-step xmlns:p="http://www.w3.org/ns/xproc" version="3.1">
      <p:input port="source" sequence="true" content-types="text"/><p:output port="result" sequence="true"/>
      <p:for-each><p:invisible-xml ${options}>${grammar && '<p:with-input port="grammar" href="grammar.ixml"/>'}</p:invisible-xml></p:for-each>
    </p:declare-step>`,
  });
  return project.run('main.xpl', { inputs: Object.keys(files), cache: false, jobs: 1 });
}

async function xmlOf(grammar, ...texts) {
  const { outputs, diagnostics } = await parseAll(grammar, texts);
  expect(diagnostics).to.deep.equal([]);
  return outputs.result.map(({ tree }) => serializeXml(tree)).join('|');
}

const failureOf = async (grammar, text) => (await parseAll(grammar, [text])).diagnostics[0];

const ENTRY = `ixml version "1.0". {An entry of an apparatus {of the negative kind}.}
  app: lem, -"] ", rdg++(-"; ").
  lem: word. rdg: word, -" ", @wit.
  wit: +"#", [Lu]; wit, +" #", [Lu].
  -word: ~[" ];"; #a; "0"-"9"]+.`;

describe('invisible-xml', () => {
  it('makes elements and attributes, hides and inserts as the marks say', async () => {
    expect(await xmlOf(ENTRY, 'ἀρχή] 𐌰rche AB; <&> C')).to.equal(
      '<app><lem>ἀρχή</lem><rdg wit="#A #B">𐌰rche</rdg><rdg wit="#C">&lt;&amp;&gt;</rdg></app>',
    );
  });

  it('takes rules that recur on either side, or match nothing', async () => {
    expect(await xmlOf('s: s, "+", n; n. n: e, e, "1", (n; ). -e: .', '1+11')).to.equal(
      '<s><s><n>1</n></s>+<n>1<n>1</n></n></s>',
    );
    expect(await xmlOf('a.b = c.. c. = "x"*.', '')).to.equal('<a.b><c./></a.b>');
  });

  it('marks an ambiguous parse, also of a grammar that loops', async () => {
    expect(await xmlOf('s: a; b. a: "x". b: "x".', 'x')).to.include('ixml:state="ambiguous"');
    expect(await xmlOf('s: s; "x".', 'x')).to.include('ixml:state="ambiguous"');
  });

  it('parses a long text', async () => {
    const lines = await xmlOf('text: l**(-#a). l: [L]+.', Array(5000).fill('amor').join('\n'));
    expect(lines).to.equal(`<text>${'<l>amor</l>'.repeat(5000)}</text>`);
  });

  it('accepts just the balanced brackets, and loses no character', async () => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom('(', ')'), maxLength: 8 }), {
      seed: 15,
      numRuns: 80,
    });
    const isBalanced = (text) => (text.includes('()') ? isBalanced(text.replace('()', '')) : text === '');
    const { outputs } = await parseAll('s: ("(", s, ")")*.', texts, 'fail-on-error="false"');
    const parsed = outputs.result.map((each) => !serializeXml(each.tree).includes('"failed"') && each.text);
    expect(parsed).to.deep.equal(texts.map((text) => isBalanced(text) && text));
  });

  it('gives the XML form of a grammar, which is a grammar too', async () => {
    const form = await xmlOf('', '-s: ^n**",", -["a"-#7a]?. n: "1".');
    expect(form).to.equal(
      '<ixml><rule mark="-" name="s"><alt><repeat0><nonterminal mark="^" name="n"/><sep><literal string=","/></sep></repeat0>' +
        '<option><inclusion tmark="-"><member from="a" to="#7a"/></inclusion></option></alt></rule>' +
        '<rule name="n"><alt><literal string="1"/></alt></rule></ixml>',
    );
    const project = createProject({
      'grammar.xml': form,
      'a.txt': '1q',
      'p.yaml': 'steps:\n  - load: { href: a.txt }\n  - invisible-xml: { grammar: grammar.xml }',
    });
    expect((await project.pecia('run', 'p.yaml')).stdout).to.include('<n>1</n>');
  });

  it('says where a text leaves the grammar', async () => {
    const { code, message, location } = await failureOf('s: l++#a. l: "a", [Nd].', 'a1\nab');
    expect(code).to.equal('err:XC0205');
    expect(message).to.equal('the grammar expects [Nd] here, not "b"');
    expect(location).to.include({ line: 2, column: 2 });
  });

  it('refuses a faulty grammar at its line', async () => {
    for (const fault of [
      'b: c.',
      'a: "y".',
      'b "x".',
      'b: ["z"-"a"].',
      'b: [Xx].',
      'b: #d800.',
      'b: "x". {',
    ]) {
      const { code, location } = await failureOf(`a: "x".\n${fault}`, 'x');
      expect([fault, code, location.line]).to.deep.equal([fault, 'err:XC0212', 2]);
    }
  });

  it('refuses a parse that is not well-formed', async () => {
    for (const grammar of ['-s: "x".', '@s: "x".', 's: @a, @a. a: "x"?.', 's: "x", +#1.']) {
      expect((await failureOf(grammar, 'x')).message, grammar).to.include('not well-formed');
    }
  });
});
