import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { z } from 'pecia';
import { parse } from 'yaml';
import { textOfPage } from '../support/docs.js';
import { createProject, repository } from '../support/project.js';

const tool = (name, ...args) =>
  execFileSync(process.execPath, [join(repository, `dist/tool-${name}.js`), ...args], { encoding: 'utf8' });

describe('what is generated from the definitions', () => {
  it('includes a step reference that is up to date', () => {
    expect(tool('reference') === textOfPage('docs/steps.md'), 'run: npm run reference').to.equal(true);
  });

  it('includes a table of elements that is up to date', () => {
    expect(tool('elements') === textOfPage('docs/elements.md'), 'run: npm run reference').to.equal(true);
  });

  describe('JSON Schemas', () => {
    const project = createProject();
    before(() => tool('schemas', project.dir));

    for (const [name, folder, wrong] of [
      ['pipeline', 'pipelines', { steps: [{ 'for-each': { steps: [{ if: { tset: 'a', steps: [] } }] } }] }],
      ['profile', 'pipelines/profiles', { edits: { choise: [] } }],
      ['spec', 'specs/scenarios', { scenarios: [{ expect: [{ contians: 'a' }] }] }],
    ]) {
      it(`accept each bundled ${name}, and refuse a misspelled key`, () => {
        const schema = z.fromJSONSchema(JSON.parse(project.read(`${name}.json`)));
        const files = readdirSync(join(repository, folder)).filter((file) => file.endsWith('.yaml'));
        expect(files).not.to.be.empty;
        for (const file of files) {
          const { error } = schema.safeParse(
            parse(readFileSync(join(repository, folder, file), 'utf8')) ?? {},
          );
          expect(error?.message, file).to.equal(undefined);
        }
        expect(schema.safeParse(wrong).success).to.equal(false);
      });
    }

    it('know the options of the built-in steps', () => {
      const { xslt } = JSON.parse(project.read('pipeline.json')).definitions.step.anyOf[1].properties;
      expect(xslt.anyOf[0].properties).to.include.keys('stylesheet', 'initial-mode');
    });
  });
});
