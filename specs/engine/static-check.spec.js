import { expect } from 'chai';
import fc from 'fast-check';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const first = 'steps:\n  - store: { href: ran.xml, source: { xml: <a/> } }\n    name: first\n';

async function check(yaml) {
  const project = createProject({ 'p.yaml': yaml });
  const result = await project.run('p.yaml');
  expect(project.exists('ran.xml'), 'a step ran').to.equal(false);
  return complaintsOf(result);
}

describe('the static check', () => {
  for (const [what, yaml, complaint] of [
    ['step', '  - xlst: {}', 'err:XS0044 4: there is no step "xlst" (did you mean "xslt"?)'],
    [
      'option',
      '  - delete: { match: a, mtach: a }',
      'err:XS0031 4: delete has no option "mtach" (did you mean "match"?)',
    ],
    [
      'input port',
      '  - identity:\n    in: { sorce: first }',
      'err:XS0114 5: identity has no input port "sorce" (did you mean "source"?)',
    ],
    [
      'output port',
      '  - identity:\n    in: reslt@first',
      'err:XS0022 5: the step "first" has no port "reslt" to read (did you mean "result"?)',
    ],
    [
      'step name',
      '  - identity:\n    in: frist',
      'err:XS0022 5: no step named "frist" can be read from here (did you mean "first"?)',
    ],
    [
      'key',
      '  - for-each: { steps: [sink], keep-giong: true }',
      'unknown-key 4: "keep-giong" has no meaning here (did you mean "keep-going"?)',
    ],
    [
      'variable',
      "  - variable: { name: token, value: x }\n  - store: { href: '{$tokne}' }",
      'err:XS0107 5: there is no option or variable "tokne" (did you mean "token"?)',
    ],
  ]) {
    it(`names an unknown ${what}, with its line and a guess`, async () =>
      expect(await check(first + yaml)).to.deep.equal([complaint]));
  }

  for (const [what, yaml, complaint] of [
    [
      'a missing connection',
      '  - xslt',
      /^err:XS0003 4: nothing is connected to the input port "stylesheet"/,
    ],
    ['a step with nothing to read', '  - sink\n  - identity', /^err:XS0032 5/],
    ['a missing option', '  - store', /^err:XS0018 4: store needs the option "href"/],
    [
      'a cycle',
      '  - { identity: , name: a, in: b }\n  - { identity: , name: b }',
      /^err:XS0001 4: .* a needs b needs a/,
    ],
    ['a name used twice', '  - { identity: , name: first }', /^err:XS0002 4/],
    ['faulty XPath', '  - if: { test: "a[", steps: [identity] }', /^err:XS0107 4/],
    ['an open brace', '  - store: { href: "{$a" }', /^err:XS0066 4/],
    ['a template without quotation marks', '  - store: { href: {$a} }', /^invalid-value 4: .*"\{\$a\}"/],
    [
      'an option beside its step',
      '  - store:\n    href: a.xml',
      /^unknown-key 5: .*indent an option under "store"/,
    ],
    ['broken YAML', '  - store: { href', /^invalid-yaml 4/],
  ]) {
    it(`finds ${what}`, async () =>
      expect(await check(first + yaml))
        .to.have.length(1)
        .and.match(complaint));
  }

  it('reports all mistakes of a kind at once', async () => {
    expect(
      await check(`${first}  - store: { hreff: a }\n  - delete: { match: a, colour: red }`),
    ).to.have.length(3);
  });

  it('refuses a pipeline that imports itself', async () => {
    expect(await check(`import: p.yaml\n${first}`)).to.match(/^import-cycle/);
  });

  it('gives diagnostics, never a crash, however a pipeline is damaged', async () => {
    const whole = `options: { n: { type: integer, default: 1 } }
inputs: { source: { type: xml*, default: { xml: <a/> } } }
steps:
  - for-each: { steps: [{ identity: , name: a, in: [current, { text: "{$n}" }] }] }
  - try: { steps: [identity], catch: { code: x, steps: [count] } }
  - choose: { when: [{ test: $n, steps: [identity] }] }`;
    const project = createProject();
    const damage = fc.tuple(
      fc.nat(whole.length),
      fc.nat(12),
      fc.constantFrom('', ' ', '[]', '{}', ':', '*a', '\n', '1', 'null', '{', '@'),
    );
    const property = fc.asyncProperty(damage, async ([at, length, put]) => {
      project.write('p.yaml', whole.slice(0, at) + put + whole.slice(at + length));
      const { diagnostics } = await project.run('p.yaml', { cache: false });
      expect(diagnostics.map(({ code }) => code)).not.to.include('step-failed');
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
