// For `match="l[@n = $apparatus//rdg/@n]"`, Saxon-HE searches the apparatus once. SaxonJS does so for each line, which
// takes many minutes on a long text. So a path that a pattern compares with becomes a global variable, if it can.
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import { editSource, partsOf, type Syntax } from '../../model/xpath-syntax/syntax.js';
import { withAttribute, withChildren, withFields } from '../../xml/build.js';
import { NS } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isXsl, xsl } from '../xslt/vocabulary.js';

/** With one of these, the path might mean something else outside its element. */
const OWN_CONTEXT = ['xpath-default-namespace', 'default-collation', 'version', 'use-when'];

/** `index` tells the module from the others of its stylesheet. */
export function withLiftedPaths(root: XmlElement, index: number): XmlElement {
  // Only a module with variables of its own is sure not to be included twice, which would declare the new ones twice.
  const globals = new Set(
    childElements(root)
      .filter((child) => isXsl(child, 'variable', 'param'))
      .flatMap((child) => attributeOf(child, 'name') ?? []),
  );
  let count = 0;
  const freshName = (): string => `Q{${NS.pecia}}lifted-${index}-${++count}`;
  const declarations = root.children.map((child) =>
    child.kind === 'element' && isXsl(child, 'template') ? lifting(child, globals, freshName) : child,
  );
  return count > 0 ? withChildren(root, declarations) : root;
}

function lifting(template: XmlElement, globals: ReadonlySet<string>, freshName: () => string): XmlElement[] {
  const pattern = attributeOf(template, 'match') ?? '';
  const syntax = pattern.includes('$') && !hasOwnContext(template) ? parseXPath(pattern) : undefined;
  if (!syntax || partsOf(syntax).some(({ binds }) => binds?.length)) return [template];

  const { namespaces, location } = template;
  const variables: XmlElement[] = [];
  const compared = new Set(
    partsOf(syntax).flatMap(({ kind, label, operands }) =>
      kind === 'operation' && label === '=' ? operands : [],
    ),
  );
  const match = editSource(pattern, syntax, (part) => {
    if (!compared.has(part) || part.kind !== 'path' || !globals.has(startOf(part) ?? '')) return undefined;
    const name = freshName();
    const variable = xsl('variable', { name, select: `data(${pattern.slice(part.start, part.end)})` });
    variables.push(withFields(variable, { namespaces, location }));
    return `$${name}`;
  });
  return variables.length > 0 ? [...variables, withAttribute(template, 'match', match)] : [template];
}

/** The variable that a path starts at, if nothing else can change its result. */
function startOf(path: Syntax): string | undefined {
  const [first] = path.operands;
  if (!first || !path.operands.slice(1).flatMap(partsOf).every(isFixed)) return undefined;
  if (first.kind === 'path') return startOf(first);
  return first.kind === 'variable' ? first.label : undefined;
}

export function hasOwnContext({ attributes }: XmlElement): boolean {
  return attributes.some(({ name }) => OWN_CONTEXT.includes(name.local));
}

/** Whether a part of a path gives the same wherever the path is written. */
export function isFixed({ kind }: Syntax): boolean {
  return !['variable', 'call', 'reference'].includes(kind);
}
