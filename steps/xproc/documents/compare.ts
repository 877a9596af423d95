import {
  attributeOf,
  defineStep,
  Document,
  expandedName,
  lexicalName,
  NS,
  option,
  sameName,
  z,
  type DocumentKind,
  type StepContext,
  type XmlNode,
  type XmlParent,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY, ANY_SEQUENCE, XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { deepEqual } from '../xpath.js';

export const compare = defineStep({
  name: 'compare',
  namespace: NS.p,
  description: 'Says in a c:result whether two documents are equal',
  inputs: { source: ANY, alternate: { ...ANY, description: 'The document to compare with' } },
  outputs: { result: XML, differences: { ...ANY_SEQUENCE, description: 'Always empty' } },
  options: z.object({
    method: option.qname().optional().describe('Only deep-equal is supported'),
    'fail-if-not-equal': z.boolean().default(false).describe('Whether a difference is an error'),
    parameters: option.parameters().describe('Not used by deep-equal'),
  }),
  async run({ source, alternate }, { method, 'fail-if-not-equal': strict }, context) {
    if (method && expandedName(method) !== 'deep-equal') {
      throw stepError('XC0076', `the comparison "${lexicalName(method)}" is not supported`, {
        help: 'use deep-equal',
      });
    }
    if (familyOf(source) !== familyOf(alternate)) {
      throw stepError('XC0077', `${source.contentType} cannot be compared with ${alternate.contentType}`, {
        help: 'use cast-content-type first',
      });
    }
    const equal = await isEqual(source, alternate, context);
    if (strict && !equal) throw stepError('XC0019', 'the two documents differ');
    return { result: resultDocument(equal), differences: [] };
  },
});

function familyOf({ kind }: Document): DocumentKind {
  return kind === 'html' ? 'xml' : kind;
}

async function isEqual(a: Document, b: Document, context: StepContext): Promise<boolean> {
  if (a.kind === 'binary') return Buffer.compare(a.bytes, b.bytes) === 0;
  return a.kind === 'json' ? deepEqual(context, a.value, b.value) : hasSameContent(a.tree, b.tree);
}

/** `fn:deep-equal` for trees. That of SaxonJS fails to ignore comments and processing instructions. */
function hasSameContent(a: XmlParent, b: XmlParent): boolean {
  const [left, right] = [contentOf(a), contentOf(b)];
  return left.length === right.length && left.every((node, index) => isSameNode(node, right[index]));
}

function contentOf({ children }: XmlParent): XmlNode[] {
  return children.filter(({ kind }) => kind === 'element' || kind === 'text');
}

function isSameNode(a: XmlNode, b: XmlNode | undefined): boolean {
  if (a.kind !== 'element') return b?.kind === 'text' && a.value === b.value;
  return (
    b?.kind === 'element' &&
    sameName(a.name, b.name) &&
    a.attributes.length === b.attributes.length &&
    a.attributes.every(({ name, value }) => attributeOf(b, name) === value) &&
    hasSameContent(a, b)
  );
}
