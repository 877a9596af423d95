import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=64' } };

describe('when memory runs out, the message names the file and a remedy', () => {
  const greedy = (steps) =>
    createProject({
      'p.yaml': `import: greedy.js\nsteps:\n${steps}`,
      'greedy.js': `
        import { defineStep } from 'pecia';
        export const greedy = defineStep({ name: 'greedy', inputs: { source: 'text' }, outputs: { result: 'text' },
          run({ source }) {
            for (let chain = {}; source[0] === 'b'; ) chain = { chain };
            return { result: source };
          } });`,
      'in/a.txt': 'a'.repeat(2_000_000),
      'in/b.txt': 'b'.repeat(1_500_000),
    });
  const loop = "- load-all: { from: in, include: '*.txt' }\n- for-each: { steps: [greedy] }";

  for (const [where, steps, jobs] of [
    ['outside a loop', '- greedy: { source: in/b.txt }', '1'],
    ['in a loop', loop, '1'],
    ['on a worker', loop, '2'],
  ]) {
    it(where, async () => {
      const { status, stderr } = await greedy(steps).pecia('run', 'p.yaml', '--jobs', jobs, SMALL_HEAP);
      expect(stderr).to.match(/^error\[out-of-memory\].*b\.txt.*NODE_OPTIONS.*--max-old-space-size=1024/s);
      expect(status).to.equal(1);
    });
  }
});

describe('a chain of passes', () => {
  it('holds no result longer than until its last reader, even across pipelines', async () => {
    const passes = (step, count) => `- ${step}\n`.repeat(count);
    const project = createProject({
      'p.yaml': `import: [grow.js, inner.yaml]\nsteps:\n- identity: { source: a.json }\n${passes('inner', 4)}- sink`,
      'inner.yaml': `import: grow.js\nsteps:\n${passes('grow', 4)}`,
      // Each result takes 12 MB.
      'grow.js': `import { defineStep } from 'pecia';
        export const grow = defineStep({ name: 'grow', inputs: { source: 'json' }, outputs: { result: 'json' },
          run: () => ({ result: new Array(1_500_000).fill(0.5) }) });`,
      'a.json': '[]',
    });
    const { status, stderr } = await project.pecia('run', 'p.yaml', '--quiet', SMALL_HEAP);
    expect([status, stderr]).to.deep.equal([0, '']);
  });
});

describe('a binary file that is only copied', () => {
  it('is not kept in the cache, and is copied again without running anything', async () => {
    const image = Buffer.alloc(700_001, 'an image');
    const project = createProject({
      'p.yaml': "steps:\n- load-all: { from: in, include: '*.png' }\n- store-all: { to: out }",
      'in/a.png': image,
    });
    await project.run('p.yaml');
    expect(Object.values(project.snapshot('.pecia')).join('').length).to.be.below(10_000);
    project.remove('out');
    const again = await project.run('p.yaml', { explain: true });
    expect([complaintsOf(again), again.explanations, again.written]).to.deep.equal([[], [], ['out/a.png']]);
    expect(readFileSync(project.path('out/a.png')).equals(image)).to.equal(true);
  });
});
