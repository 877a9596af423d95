import { tokenize } from '../../model/xpath-syntax/tokens.js';
import { withAttribute, withChildren } from '../../xml/build.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isXsl, xsl } from '../xslt/vocabulary.js';

/**
 * The compiler fails where it knows that a value has a type such as `document-node(element(TEI))`, and must compare
 * that with a like one in `as`. Of what comes out of an array it knows nothing, and leaves the check to the run.
 */
export function withUnknownType(declaration: XmlElement): XmlElement {
  if (!namesRootElement(attributeOf(declaration, 'as') ?? '')) return declaration;
  const select = attributeOf(declaration, 'select');
  if (select !== undefined) return withAttribute(declaration, 'select', `[(${select})]?1`);
  const first = childElements(declaration).find((child) => !isXsl(child, 'param', 'context-item'));
  const nothing = xsl('sequence', { select: '[()]?1' });
  return withChildren(
    declaration,
    declaration.children.map((child) => (child === first ? [nothing, child] : child)),
  );
}

function namesRootElement(type: string): boolean {
  const tokens = tokenize(type);
  return tokens.some(({ text }, index) => text === 'document-node' && tokens[index + 2]?.text === 'element');
}
