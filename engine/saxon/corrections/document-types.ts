import { tokenize } from '../../model/xpath-syntax/tokens.js';
import { withAttribute, withChildren } from '../../xml/build.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isXsl, xsl } from '../xslt/vocabulary.js';

/**
 * The compiler fails where it knows that a value has a type such as `document-node(element(TEI))`, and must compare
 * that with a like one in `as`. Of what comes out of an array it knows nothing, and leaves the check to the run.
 */
export function withUnknownType(element: XmlElement, typedParameters: ReadonlySet<string>): XmlElement {
  if (isXsl(element, 'with-param') && typedParameters.has(localNameOf(element))) {
    // The template checks what it is given.
    const type = attributeOf(element, 'as');
    return hidingType(withAttribute(element, 'as', type && 'item()*'));
  }
  return namesRootElement(element) ? hidingType(element) : element;
}

/** The local names of the parameters that templates declare with such a type. */
export function typedParametersOf(declarations: readonly XmlElement[]): Set<string> {
  const content = declarations
    .filter((each) => isXsl(each, 'template'))
    .flatMap((each) => childElements(each));
  return new Set(content.filter((each) => isXsl(each, 'param') && namesRootElement(each)).map(localNameOf));
}

function localNameOf(parameter: XmlElement): string {
  return (attributeOf(parameter, 'name') ?? '').replace(/.*[:}]/, '').trim();
}

function hidingType(declaration: XmlElement): XmlElement {
  const select = attributeOf(declaration, 'select');
  if (select !== undefined) return withAttribute(declaration, 'select', `[(${select})]?1`);
  const first = childElements(declaration).find((child) => !isXsl(child, 'param', 'context-item'));
  const nothing = xsl('sequence', { select: '[()]?1' });
  return withChildren(
    declaration,
    declaration.children.map((child) => (child === first ? [nothing, child] : child)),
  );
}

function namesRootElement(declaration: XmlElement): boolean {
  const tokens = tokenize(attributeOf(declaration, 'as') ?? '');
  return tokens.some(({ text }, index) => text === 'document-node' && tokens[index + 2]?.text === 'element');
}
