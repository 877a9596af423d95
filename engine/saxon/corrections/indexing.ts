// A template for each text node that asks for `ancestor::TEI//idno` searches the whole document each time. Saxon-HE
// is fast enough for that, and SaxonJS takes hours. So such a search is answered from a key.
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import { editSource, partsOf, type Syntax } from '../../model/xpath-syntax/syntax.js';
import { withChildren, withFields } from '../../xml/build.js';
import { NS } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { mapExpressions } from '../xslt/expressions.js';
import { isXsl, xsl } from '../xslt/vocabulary.js';
import { hasOwnContext, isFixed } from './lifting.js';

/** `ancestor::TEI//idno[@type]` */
interface Search {
  readonly from: Syntax;
  readonly wanted: Syntax;
}

/** `index` tells the module from the others of its stylesheet. */
export function withIndexedSearches(root: XmlElement, index: number): XmlElement {
  const keys: XmlElement[] = [];
  const module = mapExpressions(root, ({ source, role, ancestors, namespaces, location }) => {
    const mayApply =
      role === 'expression' &&
      source.includes('ancestor::') &&
      !ancestors.slice(1).some((element) => hasOwnContext(element) || isXsl(element, 'key'));
    const syntax = mayApply ? parseXPath(source) : undefined;
    if (!syntax) return source;
    const textOf = ({ start, end }: Syntax): string => source.slice(start, end);
    return editSource(source, syntax, (part) => {
      const search = searchAt(part);
      if (!search) return undefined;
      const name = `Q{${NS.pecia}}search-${index}-${keys.length}`;
      const ids = `${textOf(search.from)}/generate-id()`;
      const key = xsl('key', { name, match: textOf(search.wanted), use: ids });
      keys.push(withFields(key, { namespaces, location }));
      // Only a document has keys.
      return `(if (root() instance of document-node()) then key('${name}', ${ids}) else ${textOf(part)})`;
    });
  });
  return keys.length > 0 ? withChildren(module, [module.children, keys]) : root;
}

function searchAt({ kind, label, operands: [from, wanted] }: Syntax): Search | undefined {
  if (kind !== 'path' || label !== '//' || !wanted) return undefined;
  if (from?.kind !== 'step' || !from.label.startsWith('ancestor::')) return undefined;
  const step = wanted.kind === 'filter' ? wanted.operands[0] : wanted;
  const isNameTest = step?.kind === 'step' && !/::|\(/.test(step.label);
  return isNameTest && partsOf(wanted).every(isFixed) ? { from, wanted } : undefined;
}
