import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { repository } from '../support/project.js';

const folder = join(repository, 'dist/stylesheets');

/** The kinds of pattern that SaxonJS matches by going through a node's siblings or the whole tree. */
const SCANNING = /^p\.(genPos|simPos|genNode|nodeSet)$/;

const within = (node) => [node, ...(node.C ?? []).flatMap(within)];

describe('the bundled stylesheets', () => {
  it('have no pattern that makes a long text cost quadratic time', () => {
    const rules = readdirSync(folder)
      .filter((name) => name.endsWith('.sef'))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .flatMap((text) => within(JSON.parse(text.slice(text.indexOf('{')))))
      .filter(({ N }) => N === 'templateRule');
    expect(rules).not.to.be.empty;
    const slow = rules.filter((rule) => within(rule).some(({ N }) => SCANNING.test(N)));
    expect(slow.map(({ module, line }) => `${module}:${line}`)).to.deep.equal([]);
  });
});
