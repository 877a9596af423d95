// What a corrected expression asks of pecia. Each function reaches XPath as a variable that holds it.
import { PeciaError } from '../../diagnostics/problem.js';
import type { Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import type { HostFunction } from '../../model/expression.js';
import { resolveUri } from '../../model/uri.js';
import { atomic, nodeOf, stringOf, type Item, type Sequence } from '../../model/values.js';
import { createDocument, withChildren } from '../../xml/build.js';
import { isNcName } from '../../xml/names.js';
import type { UnparsedEntity, XmlNode, XmlParent } from '../../xml/tree.js';
import { collectionUris } from '../collection.js';
import type { XdmItem } from '../saxon-js.js';
import { Session } from '../session.js';
import { functionItem } from '../xpath/calls.js';
import { formatNumber } from '../xpath/format-number.js';
import { analyze, matches, replace, tokenize, type Stretch } from './java-matching.js';
import { marked } from './unescaped-marks.js';

const HOST_FUNCTIONS = {
  'environment-variable': (name) => optional(process.env[text(name)]),
  'environment-variables': () => Object.keys(process.env).sort().map(string),
  'entity-uri': (name, node) => [atomic('anyURI', entity(name, node)?.uri ?? '')],
  'entity-public-id': (name, node) => [string(entity(name, node)?.publicId ?? '')],
  'collection-uris': (reference, base) =>
    collectionUris(text(reference), realUri(base), resources()).map((uri) => atomic('anyURI', uri)),
  'decoded-text': decodedText,
  'fragment-id': fragmentId,
  'without-comments': (items) => items.map(withoutComments),
  'format-number': (value, picture) => optional(formatNumber(text(value), text(picture))),
  marked: (content, place) => [string(marked(text(content), text(place)))],
  'java-matches': (input, pattern, flags) => [boolean(matches(text(input), text(pattern), text(flags)))],
  'java-replace': (input, pattern, replacement, flags) => [
    string(replace(text(input), text(pattern), text(replacement), text(flags))),
  ],
  'java-tokenize': (input, pattern, flags) => tokenize(text(input), text(pattern), text(flags)).map(string),
  'java-analyze': (input, pattern, flags) =>
    analyze(text(input), text(pattern), text(flags)).map(stretchItem),
} satisfies Record<string, HostFunction['call']>;

export type HostName = keyof typeof HOST_FUNCTIONS;

const PREFIX = 'pecia-host-';

/** The source of a call. */
export function host(name: HostName, ...args: string[]): string {
  return `$${PREFIX}${name}(${args.join(', ')})`;
}

/** The names of the variables that such calls in `source` need. */
export function hostVariablesIn(source: string): string[] {
  if (!source.includes(PREFIX)) return [];
  const variables = Object.keys(HOST_FUNCTIONS).map((name) => PREFIX + name);
  return variables.filter((variable) => source.includes(`$${variable}(`));
}

const functionItems = new Map<string, XdmItem>();

/** The value of such a variable. */
export function hostValue(variable: string): XdmItem[] | undefined {
  const name = variable.slice(PREFIX.length);
  if (!variable.startsWith(PREFIX) || !(name in HOST_FUNCTIONS)) return undefined;
  const call: HostFunction['call'] = HOST_FUNCTIONS[name as HostName];
  const item = functionItems.get(name) ?? functionItem({ arity: [call.length], call }, call.length);
  functionItems.set(name, item);
  return [item];
}

function text([item]: Sequence): string {
  return (item && stringOf(item)) ?? '';
}

function string(value: string): Item {
  return atomic('string', value);
}

function boolean(value: boolean): Item {
  return atomic('boolean', String(value));
}

function optional(value: string | undefined): Sequence {
  return value === undefined ? [] : [string(value)];
}

function resources(): Resources {
  const { resources } = Session.current;
  if (!resources) throw new PeciaError({ code: 'err:XD0011', message: 'no file can be read here' });
  return resources;
}

function realUri(alias: Sequence): string | undefined {
  return Session.current.realUri(text(alias)) || undefined;
}

function entity(name: Sequence, [node]: Sequence): UnparsedEntity | undefined {
  const entities = node?.kind === 'node' ? node.document.tree.unparsedEntities : undefined;
  return entities?.find((each) => each.name === text(name));
}

/** Empty if the file cannot be read. SaxonJS is then asked for it, to raise the error that XPath defines. */
function decodedText(href: Sequence, encoding: Sequence, base: Sequence): Sequence {
  try {
    return href.length > 0
      ? [string(resources().readText(resolveUri(text(href), realUri(base)), text(encoding)))]
      : [];
  } catch (error) {
    if (error instanceof PeciaError) return [];
    throw error;
  }
}

/** The ID that a reference points to, if it does. */
function fragmentId(reference: Sequence, base: Sequence, line: Sequence): Sequence {
  const fragment = /#(.*)/s.exec(text(reference))?.[1] ?? '';
  const id = fragment.replace(/(%[0-9a-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
  if (isNcName(id)) return [string(id)];
  if (fragment) {
    resources().report({
      severity: 'warning',
      code: 'fragment-ignored',
      message: `the fragment of "${text(reference)}" is not an ID, so the whole document is read`,
      location: { uri: realUri(base), line: Number(text(line)) || undefined },
      help: 'read the document without the fragment, and select the part with a path',
    });
  }
  return [];
}

/** A copy of a document or an element without its comments and instructions. Text that they divide stays divided. */
function withoutComments(item: Item): Item {
  const content = ({ children }: XmlParent): XmlNode[] => {
    const kept = children.filter(({ kind }) => kind === 'element' || kind === 'text');
    return kept.flatMap<XmlNode>((child, index) => {
      if (child.kind === 'element') return withChildren(child, content(child));
      return kept[index - 1]?.kind === 'text' ? [{ kind: 'comment', value: '' }, child] : child;
    });
  };
  const node = item.kind === 'node' ? nodeOf(item) : undefined;
  if (node?.kind === 'document')
    return { kind: 'node', document: Document.xml(createDocument(content(node))), path: [] };
  if (node?.kind !== 'element') return item;
  return { kind: 'node', document: Document.xml(withChildren(node, content(node))), path: [0] };
}

/** An array of whether the stretch is a match, its text, and its groups. */
function stretchItem({ isMatch, text, groups }: Stretch): Item {
  return {
    kind: 'array',
    members: [boolean(isMatch), string(text), ...groups.map(string)].map((item) => [item]),
  };
}
