// ISO Schematron, 6.2: reduces a schema to its minimal syntax, without includes and abstractions.
import {
  attributeOf,
  childElements,
  createElement,
  descendants,
  limits,
  NCNAME,
  PeciaError,
  qname,
  resolveUri,
  rewrite,
  rootElement,
  suggestFrom,
  tokensOf,
  withChildren,
  type Reader,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../../engine/index.js';

export const SCHEMATRON = 'http://purl.oclc.org/dsdl/schematron';

const IN_SCHEMATRON = { namespace: SCHEMATRON };

/** The Schematron elements that these may hold, once includes are resolved (ISO Schematron, Annex A). */
const CONTENT = new Map([
  ['schema', tokensOf('title ns p let param phase pattern rules diagnostics properties')],
  ['phase', tokensOf('p let active')],
  ['pattern', tokensOf('title p let param rule')],
  ['rule', tokensOf('title p let assert report extends')],
]);

export interface Schematron {
  readonly schema: XmlElement;
  readonly phase: XmlElement | undefined;
  /** The patterns of the phase. Each holds only its variables and concrete rules. */
  readonly patterns: readonly XmlElement[];
}

export function readSchematron(
  document: XmlDocument,
  phaseName: string,
  reader: Pick<Reader, 'readXml'>,
): Schematron {
  const root = rootElement(document);
  if (root?.name.namespace !== SCHEMATRON || root.name.local !== 'schema') {
    throw invalid(root, `this is not a Schematron schema: its root is not schema in ${SCHEMATRON}`);
  }
  const binding = attributeOf(root, 'queryBinding') ?? 'xslt';
  if (!/^(xslt|xpath)/i.test(binding)) throw invalid(root, `the query binding "${binding}" is not supported`);

  const schema = withIncludes(root, document.baseUri, reader, 0);
  checkContent(schema);
  const id = phaseName === '#DEFAULT' ? (attributeOf(schema, 'defaultPhase') ?? '#ALL') : phaseName;
  const phase = id === '#ALL' ? undefined : byId(partsOf(schema, 'phase'), id, schema, 'phase');
  const active = phase && partsOf(phase, 'active').map((each) => attributeOf(each, 'pattern'));
  const abstractRules = descendants(schema, 'rule').filter(isAbstract);
  const patterns = partsOf(schema, 'pattern')
    .filter((pattern) => !isAbstract(pattern) && (active?.includes(attributeOf(pattern, 'id')) ?? true))
    .map((pattern) => withExtensions(instantiate(pattern, schema), abstractRules, 0));
  const subordinate = patterns.find((pattern) => attributeOf(pattern, 'documents') !== undefined);
  if (subordinate)
    throw invalid(
      subordinate,
      'a pattern for other documents is not supported',
      'validate those by themselves',
    );
  return { schema, phase, patterns };
}

/** The Schematron that is embedded in another schema, as in those that TEI customizations generate. */
export function embeddedSchematron(host: XmlDocument): XmlDocument {
  const parts = descendants(host).filter(({ name }) => name.namespace === SCHEMATRON);
  const pick = (local: string): XmlElement[] => parts.filter(({ name }) => name.local === local);
  const schema = createElement(
    qname('schema', SCHEMATRON),
    { queryBinding: 'xslt3' },
    pick('ns'),
    pick('pattern'),
    pick('diagnostics'),
  );
  return withChildren(host, schema);
}

export function partsOf(parent: XmlElement, local: string): XmlElement[] {
  return childElements(parent, local).filter(({ name }) => name.namespace === SCHEMATRON);
}

export function required(element: XmlElement, name: string): string {
  const value = attributeOf(element, name);
  if (value === undefined)
    throw invalid(element, `a Schematron ${element.name.local} needs the attribute "${name}"`);
  return value;
}

export function byId(
  candidates: readonly XmlElement[],
  id: string,
  user: XmlElement,
  kind: string,
): XmlElement {
  const found = candidates.find((candidate) => attributeOf(candidate, 'id') === id);
  if (found) return found;
  const help = suggestFrom(
    id,
    candidates.flatMap((candidate) => attributeOf(candidate, 'id') ?? []),
  );
  throw invalid(user, `the schema has no ${kind} "${id}"`, help);
}

/** A misplaced or misspelt element would otherwise check nothing, and every document would pass. */
function checkContent(parent: XmlElement): void {
  const allowed = CONTENT.get(parent.name.local);
  if (!allowed) return;
  for (const child of childElements(parent).filter(({ name }) => name.namespace === SCHEMATRON)) {
    const { local } = child.name;
    if (!allowed.includes(local)) {
      throw invalid(
        child,
        `a Schematron ${parent.name.local} cannot hold <${local}>`,
        suggestFrom(local, allowed),
      );
    }
    checkContent(child);
  }
}

function withIncludes(
  parent: XmlElement,
  base: string | undefined,
  reader: Pick<Reader, 'readXml'>,
  depth: number,
): XmlElement {
  const follow = (link: XmlElement): XmlElement => {
    if (depth > limits.includeDepth) throw invalid(link, 'the parts of the schema include one another');
    const [file = '', id] = resolveUri(required(link, 'href'), base).split('#');
    const document = reader.readXml(file);
    const target = id ? byId(descendants(document), id, link, 'element') : rootElement(document);
    return withIncludes(target ?? link, file, reader, depth + 1);
  };
  const extend = (link: XmlElement): readonly XmlNode[] =>
    attributeOf(link, 'href') ? follow(link).children : [link];
  return rewrite(parent, { include: follow, extends: extend }, IN_SCHEMATRON);
}

function instantiate(pattern: XmlElement, schema: XmlElement): XmlElement {
  const id = attributeOf(pattern, 'is-a');
  if (id === undefined) return pattern;
  const model = byId(partsOf(schema, 'pattern').filter(isAbstract), id, pattern, 'abstract pattern');
  const values = new Map(
    partsOf(pattern, 'param').map((param) => [`$${required(param, 'name')}`, required(param, 'value')]),
  );
  const fill = (text: string): string =>
    text.replace(new RegExp(`\\$${NCNAME}`, 'gu'), (name) => values.get(name) ?? name);
  const filled = rewrite(model, {
    '*': (element, { copy }) => ({
      ...copy(element),
      attributes: element.attributes.map((attribute) => ({ ...attribute, value: fill(attribute.value) })),
    }),
  });
  return withChildren(pattern, filled.children);
}

function withExtensions(parent: XmlElement, abstractRules: readonly XmlElement[], depth: number): XmlElement {
  return rewrite(
    parent,
    {
      rule: (rule, { copy }) => !isAbstract(rule) && copy(rule),
      extends(link) {
        if (depth > limits.includeDepth) throw invalid(link, 'the rules extend one another');
        const rule = byId(abstractRules, required(link, 'rule'), link, 'abstract rule');
        return withExtensions(rule, abstractRules, depth + 1).children;
      },
    },
    IN_SCHEMATRON,
  );
}

function isAbstract(element: XmlElement): boolean {
  return attributeOf(element, 'abstract') === 'true';
}

function invalid(element: XmlElement | undefined, message: string, help?: string): PeciaError {
  return new PeciaError({ code: 'err:XC0151', message, location: element?.location, help });
}
