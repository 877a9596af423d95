import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { attributeOf, descendants, parseXml } from 'pecia';
import { corpus } from '../support/corpus.js';
import { repository } from '../support/project.js';

describe('the vocabulary', () => {
  it('has one row for each element of tei_all', () => {
    const schema = parseXml(readFileSync(corpus('tei/tei_all.rng'), 'utf8'));
    const declared = new Set(
      descendants(schema, 'element').flatMap((each) => attributeOf(each, 'name') ?? []),
    );
    // A quick test holds this page to the vocabulary.
    const rows = readFileSync(join(repository, 'docs/elements.md'), 'utf8').match(/^\| `[^|]+/gm);
    const listed = rows.flatMap((row) => row.match(/\w+/g));
    expect(declared.size).to.be.above(500);
    expect([...declared].filter((name) => !listed.includes(name))).to.deep.equal([]);
    expect(listed).to.have.length(new Set(listed).size);
  });
});
