// Calls that SaxonJS 2.7 answers wrongly, or not as Saxon-HE does, and the XPath that takes their place.
import type { Location } from '../../diagnostics/problem.js';
import {
  expandCalls,
  functionKey,
  type Call,
  type Expansion,
  type XPathSource,
} from '../../model/xpath-syntax/calls.js';
import type { Syntax } from '../../model/xpath-syntax/syntax.js';
import { expandedName, NS, resolveName, type Namespaces } from '../../xml/names.js';
import { standardCollation } from './collations.js';
import { host, type HostName } from './host-functions.js';
import { JAVA_FLAGS } from './java-regex.js';

const NODE_SET = 'Q{http://exslt.org/common}node-set';

/** Where an expression stands. */
export interface Site extends XPathSource {
  readonly location?: Location;
  /** Only a stylesheet that keeps the default decimal format can leave `format-number` to pecia. */
  readonly formatsNumbers?: boolean;
}

/** Gives undefined if the call is right as it is. */
type Correction = (call: Call, site: Site) => Expansion | undefined;

/** By name and arity. */
const CORRECTIONS = new Map<string, Correction>([
  ['document#1', followingFragments],
  ['document#2', followingFragments],
  ['doc#1', (call) => (mayHaveFragment(call) ? bound((uri) => byFragment(uri, `doc(${uri})`)) : undefined)],
  ['doc-available#1', (call) => (mayHaveFragment(call) ? bound(availableByFragment) : undefined)],
  ['id#1', () => firstWithId],
  ['id#2', () => firstWithId],
  ['key#2', inDocumentOrder],
  ['key#3', inDocumentOrder],
  ['environment-variable#1', () => (name) => host('environment-variable', `string(${name})`)],
  ['available-environment-variables#0', () => () => host('environment-variables')],
  ['unparsed-entity-uri#1', () => ofEntity('entity-uri')],
  ['unparsed-entity-uri#2', () => ofEntity('entity-uri')],
  ['unparsed-entity-public-id#1', () => ofEntity('entity-public-id')],
  ['unparsed-entity-public-id#2', () => ofEntity('entity-public-id')],
  ['uri-collection#0', () => () => 'collection()[. instance of node()] ! base-uri()'],
  ['uri-collection#1', () => (uri) => host('collection-uris', `string(${uri})`, 'static-base-uri()')],
  ['unparsed-text#2', () => bound(textIn)],
  ['unparsed-text-lines#2', () => bound((href, encoding) => linesOf(textIn(href, encoding)))],
  ['unparsed-text-available#2', () => (href, encoding) => `exists(${decoded(href, encoding)})`],
  ['deep-equal#2', () => bound(ignoringComments)],
  ['deep-equal#3', () => bound(ignoringComments)],
  ['format-number#2', (_, { formatsNumbers }) => (formatsNumbers ? bound(roundingToEven) : undefined)],
  ['matches#3', (call) => byDialect(call, 'java-matches')],
  ['tokenize#3', (call) => byDialect(call, 'java-tokenize')],
  ['replace#4', (call) => byDialect(call, 'java-replace')],
  ['function-available#1', knowingNodeSet],
]);

/** `applies` can leave calls alone, such as the one that starts a pattern. */
export function correctCalls(site: Site, applies: (call: Call) => boolean = () => true): string {
  return expandCalls(site, (call) => {
    if (!applies(call)) return undefined;
    return CORRECTIONS.get(`${functionKey(call)}#${call.arity}`)?.(call, site) ?? withStandardCollation(call);
  });
}

/** For an expansion that needs its arguments more than once: each is evaluated once, into a variable. */
function bound(expansion: Expansion): Expansion {
  return (...args) => {
    const variables = args.map((_, index) => `$pecia-argument-${index}`);
    const bindings = args.map((argument, index) => `$pecia-argument-${index} := ${argument}`);
    return `let ${bindings.join(', ')} return ${expansion(...variables)}`;
  };
}

function literalAt({ syntax }: Call, index: number): string | undefined {
  const argument: Syntax | undefined = syntax.operands.at(index);
  return argument?.kind === 'string' ? argument.label : undefined;
}

function mayHaveFragment(call: Call): boolean {
  return literalAt(call, 0)?.includes('#') ?? true;
}

/** XSLT 3.0, 20.1. A bare `#id` is looked up in the tree that holds it first, since that may be no file's. */
function followingFragments(call: Call, { location }: Site): Expansion | undefined {
  if (!mayHaveFragment(call)) return undefined;
  return bound((references, ...base) => {
    const follow = `
      let $pecia-uri := substring-before(string($pecia-reference) || '#', '#'),
        $pecia-id := ${host('fragment-id', 'string($pecia-reference)', 'static-base-uri()', String(location?.line ?? 0))},
        $pecia-base := ${base[0] ?? '$pecia-reference[. instance of node()]'},
        $pecia-near := $pecia-base[$pecia-uri eq '']/root()[. instance of document-node()]/id($pecia-id)
      return if (exists($pecia-near)) then $pecia-near else
        (if (exists($pecia-base)) then document($pecia-uri, $pecia-base) else document($pecia-uri))
        / (if (exists($pecia-id)) then id($pecia-id) else .)`;
    return `if (exists(${references}[contains(string(), '#')]))
      then (for $pecia-reference in ${references} return ${follow}) | ()
      else document(${[references, ...base].join(', ')})`;
  });
}

function byFragment(uri: string, otherwise: string): string {
  const element = `doc(substring-before(${uri}, '#'))/id(substring-after(${uri}, '#'))`;
  return `if (substring-after(${uri}, '#')) then ${element} else ${otherwise}`;
}

function availableByFragment(uri: string): string {
  const exists = `doc-available(substring-before(${uri}, '#')) and exists(${byFragment(uri, '()')})`;
  return `if (substring-after(${uri}, '#')) then ${exists} else doc-available(${uri})`;
}

/** Given several values, SaxonJS joins their results as they come, duplicates included. */
function inDocumentOrder(call: Call): Expansion | undefined {
  if (literalAt(call, 1) !== undefined) return undefined;
  return (name, values, ...top) => {
    const found = `key(${[name, '$pecia-values', ...top].join(', ')})`;
    return `let $pecia-values := ${values} return if (count($pecia-values) gt 1) then ${found} | () else ${found}`;
  };
}

function ofEntity(name: HostName): Expansion {
  return (entity, node = '.') => host(name, `string(${entity})`, `root(${node})`);
}

function decoded(href: string, encoding: string): string {
  return host('decoded-text', `(${href}) ! string()`, `string(${encoding})`, 'static-base-uri()');
}

function textIn(href: string, encoding: string): string {
  const fault = `unparsed-text(${href}, ${encoding})`;
  return `let $pecia-text := ${decoded(href, encoding)} return if (exists($pecia-text)) then $pecia-text else ${fault}`;
}

function linesOf(text: string): string {
  return String.raw`tokenize(${text}, '\n')[position() lt last() or . ne '']`;
}

/** SaxonJS compares the comments and processing instructions within a node too. */
function ignoringComments(first: string, second: string, ...collation: string[]): string {
  const equal = (...pair: string[]): string => `deep-equal(${[...pair, ...collation].join(', ')})`;
  const comments = `(${first}, ${second})[. instance of node()] ! (.//comment(), .//processing-instruction())`;
  const stripped = equal(host('without-comments', first), host('without-comments', second));
  return `if (exists(${comments})) then ${stripped} else ${equal(first, second)}`;
}

/**
 * SaxonJS rounds a half up. It still gets what is no number yet, and the pictures that pecia does not take.
 * Of several values, `number()` takes the first in XSLT 1.0, and refuses them in later versions.
 */
function roundingToEven(value: string, picture: string): string {
  const ours = host('format-number', `string($pecia-number)`, `string(${picture})`);
  return `let $pecia-number := data(${value})[1] ! (if (. instance of Q{${NS.xs}}untypedAtomic) then number() else .),
    $pecia-text := if ($pecia-number instance of Q{${NS.xs}}numeric and exists(number(${value}))) then ${ours} else ()
    return if (exists($pecia-text)) then $pecia-text else format-number(${value}, ${picture})`;
}

function byDialect(call: Call, name: HostName): Expansion | undefined {
  const java: Expansion = (...args) => host(name, ...args.map((argument) => `string(${argument})`));
  const flags = literalAt(call, -1);
  if (flags !== undefined) return JAVA_FLAGS.test(flags) ? java : undefined;
  return bound((...args) => {
    const standard = `${functionKey(call)}(${args.join(', ')})`;
    return `if (${asksForJava(args.at(-1) ?? '')}) then ${java(...args)} else ${standard}`;
  });
}

/** The source of a test on the flags of a regular expression. */
export function asksForJava(flags: string): string {
  return `matches(${flags}, '${JAVA_FLAGS.source}')`;
}

/** SaxonJS has `exsl:node-set`, but denies it. XSLT 1.0 stylesheets ask before they use it. */
function knowingNodeSet(call: Call, { namespaces }: { namespaces: Namespaces }): Expansion | undefined {
  const name = resolveName(literalAt(call, 0) ?? '', namespaces);
  return name && expandedName(name) === NODE_SET ? () => 'true()' : undefined;
}

function withStandardCollation(call: Call): Expansion | undefined {
  const uri = call.name.namespace === NS.fn && call.arity > 1 ? literalAt(call, -1) : undefined;
  const standard = uri && standardCollation(uri);
  if (!standard || standard === uri || functionKey(call) === 'concat') return undefined;
  return (...args) => `${call.syntax.label}(${[...args.slice(0, -1), `'${standard}'`].join(', ')})`;
}

/** Of several elements with one identifier, only the first counts (XPath Functions 3.1, `fn:id`). */
function firstWithId(identifiers: string, ...node: string[]): string {
  const found = `id(${['$pecia-id', ...node].join(', ')})[1]`;
  return `(for $pecia-id in data(${identifiers}) ! tokenize(string()) return ${found})/.`;
}
