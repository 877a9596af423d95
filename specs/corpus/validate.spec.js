import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';

describe('validation against tei_all', () => {
  it('accepts a real play, and finds the one line that was spoiled in its copy', async () => {
    const play = readFileSync(corpus('dracor', 'schiller-wilhelm-tell.xml'), 'utf8');
    const offset = play.lastIndexOf('<speaker>');
    const project = createProject({
      'good.xml': play,
      'spoiled.xml': `${play.slice(0, offset)}<speaker colour="red">${play.slice(offset + '<speaker>'.length)}`,
    });
    const { diagnostics } = await project.run('validate', {
      inputs: { source: ['good.xml', 'spoiled.xml'] },
      parameters: { schema: corpus('tei', 'tei_all.rng') },
      jobs: 1,
    });
    const line = play.slice(0, offset).split('\n').length;
    const places = diagnostics.map(({ location }) => `${location.uri.replace(/.*\//, '')}:${location.line}`);
    expect(places).to.deep.equal([`spoiled.xml:${line}`]);
  });
});
