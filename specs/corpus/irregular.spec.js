import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { childElements, parseXml, rewrite, serializeXml, withChildren } from 'pecia';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';

const FRAME = /^(teiCorpus|TEI|teiHeader|fileDesc|sourceDesc|text|body|include|fallback)$/;

const withValues = (make) => (element) => ({
  ...element,
  attributes: element.attributes.map((attribute) => ({ ...attribute, value: make(attribute.value) })),
});

/** Real encodings repeat, leave out and misspell what a stylesheet expects once. */
const IRREGULARITIES = {
  'repeated elements': (element) => [element, element],
  'empty elements': (element) => withChildren(element, childElements(element)),
  'missing elements': (element) => element.children,
  'missing attributes': (element) => ({ ...element, attributes: [] }),
  'empty attributes': withValues(() => ''),
  'attributes with several values': withValues((value) => `${value} ${value}x`),
};

/** The file with every third element changed. */
function irregular(file, change) {
  let count = 0;
  const rule = (element, { copy }) =>
    FRAME.test(element.name.local) || ++count % 3 > 0 ? copy(element) : change(copy(element));
  return serializeXml(rewrite(parseXml(readFileSync(file, 'utf8')), { '*': rule }));
}

for (const [pipeline, paths] of Object.entries({
  catalogue: [
    'catalogue/mss/ESmy010.xml',
    'catalogue/mss/BAVet22.xml',
    'catalogue/makepdf-sample/driver.xml',
  ],
  latex: ['lombardpress/invented/variants.xml', 'lombardpress/invented/structure.xml'],
})) {
  describe(`${pipeline} prints a source with`, () => {
    for (const [name, change] of Object.entries(IRREGULARITIES)) {
      it(name, async () => {
        for (const path of paths) {
          const project = createProject({ 'a.xml': irregular(corpus(path), change) });
          const { diagnostics } = await project.run(pipeline, { inputs: ['a.xml'] });
          const errors = diagnostics.filter(({ severity }) => severity === 'error');
          expect(errors, path).to.deep.equal([]);
        }
      });
    }
  });
}
