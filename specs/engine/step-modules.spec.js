import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const repeat = `
import { defineStep, option, textOf, z, type XmlDocument } from 'pecia';
import { glue } from './glue.js';

export const repeat = defineStep({
  name: 'repeat',
  inputs: { source: 'xml' },
  outputs: { result: 'text' },
  options: z.object({ times: z.number().int().min(1).default(2), suffix: option.path().optional() }),
  run({ source }: { source: XmlDocument }, { times, suffix }, context) {
    if (times > 9) throw new Error('too many');
    if (times === 9) context.warn({ code: 'many', message: 'that is a lot', location: source.children[0].location });
    return { result: Array(times).fill(textOf(source)).join(glue) + (suffix ? context.readText(suffix) : '') };
  },
});`;

function projectWith(call, files) {
  return createProject({
    'p.yaml': `import: ./steps/repeat.ts\nsteps:\n  - identity: { source: a.xml }\n  - ${call}`,
    'steps/repeat.ts': repeat,
    'steps/glue.ts': "export const glue: string = '-';",
    'a.xml': '\n<a>ha</a>',
    ...files,
  });
}

describe("an edition's own step", () => {
  it('runs from TypeScript with no build step and nothing installed', async () => {
    expect(resultOf(await projectWith('repeat').run('p.yaml'))).to.deep.equal(['ha-ha']);
  });

  it('runs from JavaScript, and as a pipeline by itself', async () => {
    const project = createProject({
      'sum.js': `import { defineStep, z } from 'pecia';
        export default defineStep({ name: 'sum', outputs: { result: 'json' }, options: z.object({ of: z.array(z.number()) }),
          run: (_, { of }) => ({ result: of.reduce((a, b) => a + b) }) });`,
    });
    expect(resultOf(await project.run('sum.js', { parameters: { of: ['1', '2.5'] } }))).to.deep.equal([3.5]);
  });

  it('gets a path relative to the pipeline that names it', async () => {
    const result = await projectWith('repeat: { times: 1, suffix: end.txt }', { 'end.txt': '!' }).run(
      'p.yaml',
    );
    expect(resultOf(result)).to.deep.equal(['ha!']);
  });

  it('has its options checked by its schema', async () => {
    expect(complaintsOf(await projectWith('repeat: { times: 0 }').run('p.yaml'))).to.match(
      /^err:XD0036 4: the option "times"/,
    );
  });

  it('warns with the place in the source, and fails the run only under strict', async () => {
    const project = projectWith('repeat: { times: 9 }');
    const result = await project.run('p.yaml');
    expect([result.ok, ...complaintsOf(result)]).to.deep.equal([true, 'many 2: that is a lot']);
    expect((await project.run('p.yaml', { strict: true })).ok).to.equal(false);
  });

  it('is blamed with its own line when it throws', async () => {
    const [{ message, location, step }] = (await projectWith('repeat: { times: 10 }').run('p.yaml'))
      .diagnostics;
    expect([message, location.line, step.type]).to.deep.equal(['too many', 11, 'repeat']);
    expect(location.uri).to.match(/steps\/repeat\.ts$/);
  });

  it('has a syntax error reported with file and line', async () => {
    const [{ location }] = (
      await projectWith('repeat', { 'steps/glue.ts': '\nexport const = 1;' }).run('p.yaml')
    ).diagnostics;
    expect(`${location.uri}:${location.line}`).to.match(/steps\/glue\.ts:2$/);
  });

  it('is told what to return if it forgets a port', async () => {
    const forgetful =
      "import { defineStep } from 'pecia';\nexport const s = defineStep({ name: 'repeat', outputs: { result: 'xml' }, run() {} });";
    expect(
      complaintsOf(await projectWith('repeat', { 'steps/repeat.ts': forgetful }).run('p.yaml')),
    ).to.match(/return \{ result: … \}/);
  });
});
