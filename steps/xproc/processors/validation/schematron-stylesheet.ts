// Turns a schema into a stylesheet that visits each node once, however many patterns there are: every rule is a
// template that hands the node on to the next, together with the patterns that have already fired for it.
import {
  attributeOf,
  childElements,
  createElement,
  descendants,
  NS,
  qname,
  tokensOf,
  type Attributes,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../../engine/index.js';
import { byId, partsOf, required, SCHEMATRON, type Schematron } from './schematron-schema.js';

const SVRL = 'http://purl.oclc.org/dsdl/svrl';

const FIRED = `Q{${NS.pecia}}fired`;
const MODE = `Q{${NS.pecia}}rules`;

/** The result lists a `firing` for each rule that fired. It holds SVRL, and has the index of its `pattern`. */
export function stylesheetFor(
  { schema, phase, patterns }: Schematron,
  parameters: readonly string[],
): XmlElement {
  const namespaces = new Map(
    partsOf(schema, 'ns').map((ns) => [required(ns, 'prefix'), required(ns, 'uri')]),
  );
  const isXslt1 = /^(xslt1?|xpath1?)$/i.test(attributeOf(schema, 'queryBinding') ?? 'xslt');
  const notes = { diagnostic: descendants(schema, 'diagnostic'), property: descendants(schema, 'property') };
  // A pattern's variables are global, so that its rule contexts see them, unless their names clash.
  const outer = [schema, ...(phase ? [phase] : [])].flatMap((each) => partsOf(each, 'let'));
  const inner = patterns.flatMap((pattern) => partsOf(pattern, 'let'));
  const clashes = (each: XmlElement): boolean =>
    [...outer, ...inner].filter((other) => required(other, 'name') === required(each, 'name')).length > 1;

  const rules = patterns.flatMap((pattern, index) =>
    partsOf(pattern, 'rule').map((rule) => ({ pattern, index, rule })),
  );
  const templates = rules.map(({ pattern, index, rule }, position) => {
    const match = required(rule, 'context');
    const firing = createElement(
      'firing',
      { pattern: index },
      svrl('fired-rule', literals(rule, 'context', 'id', 'role', 'flag')),
      partsOf(pattern, 'let')
        .filter(clashes)
        .map((each) => variable('variable', each, 'root() ! ')),
      childElements(rule).map((child) => instruction(child, rule, notes)),
    );
    const template = xsl(
      'template',
      { match, mode: MODE, priority: rules.length - position },
      xsl('param', { name: FIRED, select: '()' }),
      xsl('if', { test: `not($${FIRED} = ${index})` }, firing),
      xsl('next-match', {}, xsl('with-param', { name: FIRED, select: `$${FIRED}, ${index}` })),
    );
    return placed(rule, template);
  });

  const stylesheet = xsl(
    'stylesheet',
    { version: isXslt1 ? '1.0' : '3.0', 'exclude-result-prefixes': '#all' },
    childElements(schema).filter(({ name }) => name.namespace === NS.xsl),
    // Were all of them parameters, those of the run would fill them by an accident of naming.
    outer.map((each) =>
      variable(parameters.includes(required(each, 'name').replace(/.*:/, '')) ? 'param' : 'variable', each),
    ),
    inner.filter((each) => !clashes(each)).map((each) => variable('variable', each)),
    xsl(
      'template',
      { match: '/' },
      createElement('firings', {}, xsl('apply-templates', { select: '. | //node() | //@*', mode: MODE })),
    ),
    xsl('template', { match: '/ | node() | @*', mode: MODE, priority: 0 }),
    templates,
  );
  return { ...stylesheet, namespaces: new Map([['xs', NS.xs], ...namespaces]) };
}

/** What an assertion can refer to. */
type Notes = Readonly<Record<'diagnostic' | 'property', readonly XmlElement[]>>;

function instruction(element: XmlElement, rule: XmlElement, notes: Notes): XmlContent {
  const { namespace, local } = element.name;
  if (namespace === NS.xsl) return element;
  if (namespace !== SCHEMATRON) return undefined;
  if (local === 'let') return variable('variable', element);
  if (local !== 'assert' && local !== 'report') return undefined;
  const test = required(element, 'test');
  const subject = attributeOf(element, 'subject') ?? attributeOf(rule, 'subject') ?? '.';
  const references = (attribute: string, kind: keyof Notes): XmlElement[] =>
    tokensOf(attributeOf(element, attribute)).map((id) => {
      const note = byId(notes[kind], id, element, kind);
      return svrl(`${kind}-reference`, { [kind]: id, ...literals(note, 'role', 'scheme') }, text(note));
    });
  const finding = svrl(
    local === 'assert' ? 'failed-assert' : 'successful-report',
    {
      ...literals(rule, 'role'),
      ...literals(element, 'test', 'id', 'role', 'flag', 'see'),
      location: `{path(((${subject}), .)[1])}`,
    },
    references('diagnostics', 'diagnostic'),
    references('properties', 'property'),
    text(element),
  );
  return placed(element, xsl('if', { test: local === 'assert' ? `not((${test}))` : test }, finding));
}

function text(element: XmlElement): XmlElement {
  const words = (node: XmlNode): XmlContent => {
    if (node.kind !== 'element') return node.kind === 'text' && xsl('text', {}, node);
    if (node.name.namespace === NS.xsl) return node;
    if (node.name.local === 'value-of')
      return placed(node, xsl('value-of', { select: required(node, 'select') }));
    if (node.name.local !== 'name') return node.children.map(words);
    return placed(node, xsl('value-of', { select: `name(${attributeOf(node, 'path') ?? '.'})` }));
  };
  return svrl('text', {}, element.children.map(words));
}

function variable(kind: string, declaration: XmlElement, focus = ''): XmlElement {
  const value = attributeOf(declaration, 'value');
  const attributes = {
    name: required(declaration, 'name'),
    as: attributeOf(declaration, 'as'),
    select: value && `${focus}(${value})`,
  };
  return placed(declaration, xsl(kind, attributes, value === undefined && declaration.children));
}

/** Attributes to be copied to the report as they are written. */
function literals(element: XmlElement, ...names: string[]): Record<string, string> {
  const present = element.attributes.filter(({ name }) => !name.namespace && names.includes(name.local));
  return Object.fromEntries(present.map(({ name, value }) => [name.local, value.replace(/[{}]/g, '$&$&')]));
}

/** An error in the stylesheet is then reported at the line of the schema that caused it. */
function placed({ location }: XmlElement, element: XmlElement): XmlElement {
  return { ...element, location };
}

function xsl(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`xsl:${local}`, NS.xsl), attributes, ...content);
}

export function svrl(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`svrl:${local}`, SVRL), attributes, ...content);
}
