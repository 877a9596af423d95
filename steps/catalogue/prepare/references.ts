import {
  attributeOf,
  descendants,
  rewrite,
  textOf,
  tokensOf,
  walk,
  withChildren,
  type Rule,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { isPecia, markOf, rewriteTei } from '../../../tei/index.js';
import { didYouMean } from '../../toolkit.js';
import {
  cat,
  isCat,
  isWordless,
  label,
  select,
  withAttributes,
  wordsOf,
  type Conventions,
} from './markup.js';

/** The printed elements of one entry, or of the driver, by their `xml:id`. */
type Scope = Map<string, XmlElement>;

/**
 * Gives each printed element that has an `xml:id` an `anchor` that is unique in the book, and each
 * reference a `cat:target` for what it points at. Ids need to be unique only within their own description.
 */
export function resolveReferences(
  book: XmlElement,
  corpus: XmlElement,
  { ids }: Conventions,
  context: StepContext,
): XmlElement {
  const anchored = anchorIds(book);
  const scopes = collectScopes(anchored);
  const driver = scopes.get(undefined) ?? new Map<string, XmlElement>();
  const sourceIds = new Set(descendants(corpus).map((element) => attributeOf(element, 'xml:id')));

  const find = (pointer: string, entry: XmlElement | undefined): XmlElement | undefined => {
    const [record = '', id] = pointer.split('#');
    if (id === undefined) return scopes.get(entry)?.get(record) ?? driver.get(record);
    if (record !== '') return scopes.get(driver.get(record) ?? book)?.get(id);
    const inOther = (): XmlElement | undefined => [...scopes.values()].find((ids) => ids.has(id))?.get(id);
    return scopes.get(entry)?.get(id) ?? driver.get(id) ?? (entry ? undefined : inOther());
  };

  const reference: Rule = (ref, { ancestors, copy }) => {
    if (attributeOf(ref, 'cRef') !== undefined) return citePassage(copy(ref), corpus, context);
    const entry = ancestors.find((ancestor) => isCat(ancestor, 'entry'));
    const own = tokensOf(attributeOf(ref, 'target'));
    const pointers = own.length > 0 ? own : tokensOf(attributeOf(ref, 'corresp'));
    const uris = tokensOf(markOf(ref, 'target'));
    const targets = pointers.map((pointer, index) => {
      const target = find(pointer, entry);
      const url = uris[index] ?? pointer;
      if (!target && /^(https?|mailto|ftp):/i.test(url)) return cat('target', { url });
      const name = pointer.replace(/^#/, '');
      const needsPlace = ['internal', 'figure'].includes(attributeOf(ref, 'type') ?? '');
      if (!target && (own.length > 0 || needsPlace) && (needsPlace || !sourceIds.has(name))) {
        context.warn({
          code: 'unknown-target',
          message: `"${pointer}" ${sourceIds.has(name) ? 'is not printed, so it has no page' : 'points at nothing in this catalogue'}`,
          location: ref.location,
          help: didYouMean(name, (scopes.get(entry) ?? driver).keys()),
        });
      }
      const hand = ids.hand?.exec(name)?.[1];
      if (hand !== undefined) return describeTarget(`hand\u00A0${hand}`, target);
      const words = !ids.shown && pointers.length === 1 && labelIn(ref);
      return describeTarget((target && attributeOf(target, 'footnote')) ?? (words || name), target);
    });
    if (!isWordless(ref)) return withChildren(ref, [targets, copy(ref).children]);
    return withChildren(withAttributes(ref, { empty: 'yes' }), targets.length > 0 ? targets : ref.children);
  };
  return rewriteTei(anchored, { ref: reference, ptr: reference });
}

/** The label that `prepare-text` gave an empty reference. A mere arrow is of no use on paper. */
function labelIn(ref: XmlElement): string {
  const words = ref.children.filter((child) => isPecia(child, 'label')).map(textOf);
  return words.join('').replace('→', '');
}

function anchorIds(book: XmlElement): XmlElement {
  const uses = new Map<string, number>();
  return rewrite(book, {
    '*'(element, { ancestors, copy }) {
      const id = attributeOf(element, 'xml:id');
      const isEntry = isCat(element, 'entry');
      if (id === undefined && !isEntry) return copy(element);
      const entry = ancestors.find((ancestor) => isCat(ancestor, 'entry'));
      // The two prefixes keep these anchors apart from those of parts, figures, mentions and sources.
      const path = entry ? `entry.${attributeOf(entry, 'record') ?? ''}.` : isEntry ? 'entry.' : 'text.';
      const name = `${path}${id ?? ''}`.replace(/[^\p{L}\p{N}_.-]/gu, '_');
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      const anchor = attributeOf(element, 'anchor') ?? (use > 1 ? `${name}--${use}` : name);
      return withAttributes(copy(element), { 'xml:id': undefined, id, anchor });
    },
  });
}

function collectScopes(book: XmlElement): Map<XmlElement | undefined, Scope> {
  const scopes = new Map<XmlElement | undefined, Scope>();
  walk(book, (node, ancestors) => {
    const id = node.kind === 'element' ? attributeOf(node, 'id') : undefined;
    if (node.kind !== 'element' || id === undefined) return;
    const entry = ancestors.find((ancestor) => isCat(ancestor, 'entry'));
    const scope = scopes.get(entry) ?? new Map<string, XmlElement>();
    scopes.set(entry, scope.has(id) ? scope : scope.set(id, node));
  });
  return scopes;
}

function describeTarget(name: string, target: XmlElement | undefined): XmlElement {
  if (!target) return cat('target', { name });
  const [graphic] = [target, ...select(target, 'graphic')].filter((found) => attributeOf(found, 'figure'));
  return cat('target', {
    name,
    to: attributeOf(graphic ?? target, 'anchor'),
    figure: graphic && attributeOf(graphic, 'figure'),
    shelfmark: isCat(target, 'entry') ? wordsOf(select(target, 'shelfmark')[0]) : undefined,
  });
}

/** A passage on a DTS server is cited and linked, since quoting it would need the network. */
function citePassage(ref: XmlElement, corpus: XmlElement, context: StepContext): XmlElement {
  const [work = '', passage = ''] = ['cRef', 'corresp'].map((name) => attributeOf(ref, name));
  const abbreviation = select(
    descendants(corpus, 'list').filter((list) => attributeOf(list, 'xml:id') === 'abbreviations'),
    'item',
  ).find((item) => attributeOf(item, 'xml:id') === work || wordsOf(select(item, 'abbr')[0] ?? item) === work);
  const url =
    markOf(ref, 'target') ??
    expandPrefix((abbreviation && attributeOf(abbreviation, 'corresp')) ?? '', corpus);
  const name = `${labelIn(ref) || work} ${passage}`.trim();
  if (attributeOf(ref, 'rend') === 'quote' && isWordless(ref)) {
    context.warn({
      code: 'remote-passage',
      message: `the passage "${name}" is on a server, so only its reference is printed`,
      location: ref.location,
      help: 'write its text into a quote',
    });
  }
  return withChildren(ref, [
    url && /^https?:/.test(url) && cat('target', { url }),
    isWordless(ref) ? label(name) : ref.children,
  ]);
}

/** TEI Guidelines, "Using Abbreviated Pointers". */
function expandPrefix(pointer: string, corpus: XmlElement): string | undefined {
  if (/^https?:/.test(pointer)) return pointer;
  const [, prefix, rest = ''] = /^([^:]+):(.*)$/.exec(pointer) ?? [];
  const definition = descendants(corpus, 'prefixDef').find((known) => attributeOf(known, 'ident') === prefix);
  return definition && attributeOf(definition, 'replacementPattern')?.replace('$1', () => rest);
}
