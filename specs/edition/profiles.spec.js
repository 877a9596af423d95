import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { pass, transcript } from './support.js';

async function faultsOf(files) {
  const project = createProject({ ...files, 'a.xml': transcript('') });
  const { diagnostics } = await project.run('apply-edits', {
    inputs: ['a.xml'],
    parameters: { profile: 'mine.yaml' },
  });
  return diagnostics.map(({ code, location }) => `${code} ${location.uri.split('/').pop()}:${location.line}`);
}

describe('a profile', () => {
  it('extends others: tables are merged, and lists replaced', async () => {
    const project = createProject({
      'conventions/base.yaml': "extends: faust\ncharacters: { glyphs: { '#et': '&' } }",
      'mine.yaml':
        'extends: conventions/base.yaml\ncharacters: { replace: [{ from: v, to: $& }] }\nedits: { omit: "hi[@f:x]" }',
    });
    const body = '<g ref="#et"/><g ref="#truncation"/>ſv<hi f:x="">gone</hi>';
    expect((await pass('apply-edits', body, { project, profile: 'mine.yaml' })).xml).to.equal(
      '&amp;.ſ$&amp;',
    );
  });

  it('is read again when a file that it extends has changed', async () => {
    const replacing = (to) => `characters: { replace: [{ from: a, to: ${to} }] }`;
    const project = createProject({ 'mine.yaml': 'extends: base.yaml', 'base.yaml': replacing('b') });
    const respell = async () =>
      (await pass('normalize-characters', 'a', { project, profile: 'mine.yaml' })).xml;
    expect(await respell()).to.equal('b');
    project.write('base.yaml', replacing('cc'));
    expect(await respell()).to.equal('cc');
  });

  it('has each mistake shown at its line', async () => {
    const text = [
      'edits:',
      '  omit: [fw, "note//p"]',
      '  rejected-by: x:no',
      'punctuation:',
      '  no-space-after: "["',
      'prosa: {}',
    ];
    expect(await faultsOf({ 'mine.yaml': text.join('\n') })).to.have.members([
      'invalid-value mine.yaml:2',
      'invalid-value mine.yaml:3',
      'invalid-value mine.yaml:5',
      'unknown-key mine.yaml:6',
    ]);
  });

  it('has a mistake in what it extends shown there', async () => {
    const faults = await faultsOf({
      'mine.yaml': 'extends: base.yaml',
      'base.yaml': '\nedits: { choice: 1 }',
    });
    expect(faults).to.deep.equal(['invalid-value base.yaml:2']);
  });

  it('may extend neither itself nor a missing one', async () => {
    expect(await faultsOf({ 'mine.yaml': 'extends: b.yaml', 'b.yaml': 'extends: mine.yaml' })).to.match(
      /^circular-profile b.yaml/,
    );
    expect(await faultsOf({ 'mine.yaml': 'extends: fuast' })).to.match(/^unknown-profile mine.yaml/);
  });
});
