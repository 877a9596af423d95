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

  it('may list its content types, and is told if they are neither a list nor a string', async () => {
    const taking = (contentTypes) =>
      projectWith('repeat', {
        'steps/repeat.ts': `import { defineStep } from 'pecia';
          export const s = defineStep({ name: 'repeat', inputs: { source: { contentTypes: ${contentTypes} } },
            outputs: { result: 'text' }, run: ({ source }) => ({ result: source.text }) });`,
      }).run('p.yaml');
    expect(resultOf(await taking("['text/csv', 'xml']"))).to.deep.equal(['ha']);
    expect(complaintsOf(await taking("['text/csv', 'json']"))).to.match(/takes text\/csv json, but got/);
    expect(complaintsOf(await taking('7'))).to.match(
      /^invalid-step 2: the port "source" needs its contentTypes/,
    );
  });

  it('is told what to return if it forgets a port', async () => {
    const forgetful =
      "import { defineStep } from 'pecia';\nexport const s = defineStep({ name: 'repeat', outputs: { result: 'xml' }, run() {} });";
    expect(
      complaintsOf(await projectWith('repeat', { 'steps/repeat.ts': forgetful }).run('p.yaml')),
    ).to.match(/return \{ result: … \}/);
  });
});

describe("a step module's import is followed, and a change to it rebuilds:", () => {
  const saying = (imports) => `${imports}
    import { defineStep } from 'pecia';
    export const say = defineStep({ name: 'say', outputs: { result: 'text' }, run: async () => ({ result: await word }) });`;
  const RED = "export const word = 'red';";
  const COMMON_RED = "exports.word = require('node:path').basename('paint/red');";

  // The first file of each case is the one in which "red" becomes "tan".
  for (const [what, imports, files] of [
    [
      'a subpath import',
      "import { word } from '#word';",
      { 'lib/word.js': RED, 'package.json': '{ "imports": { "#word": "./lib/word.js" } }' },
    ],
    [
      'the map of subpath imports',
      "import { word } from '#word';",
      {
        'package.json': '{ "imports": { "#word": "./red.js" } }',
        'red.js': RED,
        'tan.js': "export const word = 'tan';",
      },
    ],
    [
      'an alias of tsconfig.json',
      "import { word } from '@lib/word';",
      {
        'lib/word.ts': RED,
        'tsconfig.json': '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
      },
    ],
    ['CommonJS', "import { word } from './word.cjs';", { 'word.cjs': COMMON_RED }],
    [
      'JSON',
      "import data from './word.json' with { type: 'json' }; const { word } = data;",
      { 'word.json': '{ "word": "red" }' },
    ],
    ['import()', "const word = import('./word.js').then((module) => module.word);", { 'word.js': RED }],
    [
      'createRequire',
      `import { createRequire } from 'node:module';
       const require = createRequire(import.meta.url);
       const { word } = require('./word.cjs');`,
      { 'word.cjs': COMMON_RED },
    ],
    [
      'a helper that asks for its own place',
      "import { word } from './lib/word.js';",
      { 'lib/word.js': "export const word = import.meta.url.endsWith('/lib/word.js') ? 'red' : 'lost';" },
    ],
    [
      'a package that a CommonJS helper requires',
      "import { word } from './word.cjs';",
      {
        'word.cjs': "exports.word = require('same')('red');",
        'node_modules/same/index.js': 'module.exports = (value) => value;',
      },
    ],
  ]) {
    it(what, async () => {
      const project = createProject({ 'say.ts': saying(imports), ...files });
      expect(resultOf(await project.run('say.ts'))).to.deep.equal(['red']);
      const [[path, text]] = Object.entries(files);
      project.write(path, text.replace('red', 'tan'));
      expect(resultOf(await project.run('say.ts'))).to.deep.equal(['tan']);
    });
  }

  it('the installed version of a package', async () => {
    const project = createProject({ 'say.ts': saying("import { word } from '@paint/word';") });
    for (const [version, word] of [
      ['1.0.0', 'red'],
      ['1.0.1', 'tan'],
    ]) {
      project.write('node_modules/@paint/word/package.json', JSON.stringify({ version, type: 'module' }));
      project.write('node_modules/@paint/word/index.js', `export const word = '${word}';`);
      expect((await project.pecia('run', 'say.ts')).stdout).to.equal(word);
    }
  });

  it("Node's own ICU", async () => {
    const project = createProject({
      'say.ts': saying('const word = process.versions.icu;'),
      'newer.cjs': "Object.defineProperty(process.versions, 'icu', { value: '999.1' });",
    });
    expect((await project.pecia('run', 'say.ts')).stdout).to.equal(process.versions.icu);
    const env = { NODE_OPTIONS: '--require ./newer.cjs' };
    expect((await project.pecia('run', 'say.ts', { env })).stdout).to.equal('999.1');
  });
});
