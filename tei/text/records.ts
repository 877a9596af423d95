import {
  attributeOf,
  childElements,
  isWhitespace,
  textOf,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isTei } from '../tei.js';
import { hasOwnText, isBlock, rowOf, showsWhenEmpty } from '../vocabulary/roles.js';
import { isGenerated, sign } from './generated.js';
import { markOf, withMarks } from './marks.js';
import { isUnspaced } from './scripts.js';

// Blanks between the children of a record mean nothing, and TEI gives it no punctuation. Both are supplied here.

const LEADS = new Map([
  ['birth', '* '],
  ['death', '† '],
  ['floruit', 'fl. '],
]);

/** Puts punctuation between the fields of a record, unless the editor has. Its children are prepared already. */
export function composeRecord(record: XmlElement): XmlElement {
  const lead = record.children.some(shows) ? LEADS.get(record.name.local) : undefined;
  const content = hasOwnText(record) ? record.children : fieldsOf(record);
  return withChildren(record, [lead && sign(lead), content]);
}

/** Sets the parts of a name apart: `<forename>Ada</forename><surname>Vale</surname>`. As a field it may be inverted. */
export function composeName(name: XmlElement, isField: boolean): XmlElement {
  const parts = childElements(name);
  const isDivided = parts.length > 1 && parts.every((part) => /name|link/i.test(part.name.local));
  if (!isDivided || hasOwnText(name)) return name;
  const [first, second, ...others] = parts;
  const isInverted =
    isField &&
    isTei(first, 'surname') &&
    isTei(second, 'forename') &&
    !isUnspaced(textOf(first), textOf(second));
  return withChildren(
    name,
    isInverted ? [joined([first, second], ','), ' ', joined(others, '')] : joined(parts, ''),
  );
}

function fieldsOf(record: XmlElement): XmlContent {
  if (isTei(record, 'monogr')) return publication(record);
  if (isTei(record, 'analytic')) return joined(record.children.map(asArticle), ',');
  if (isTei(record, 'dimensions')) {
    const separator = childElements(record, 'dim').length > 0 ? ',' : ' ×';
    return joined(record.children, separator, attributeOf(record, 'unit'));
  }
  if (isTei(record, 'imprint')) return joined(record.children, ',');
  return joined(record.children, rowOf(record)?.separator ?? '');
}

/** `A Journal 7 (Leiden, 1999), 1–9` */
function publication(monogr: XmlElement): XmlContent {
  const imprints = childElements(monogr, 'imprint');
  const scopes = [monogr, ...imprints].flatMap((parent) => childElements(parent, 'biblScope'));
  const volumes = scopes.filter((scope) =>
    /^(?:vol|iss|no|num)/.test(attributeOf(scope, 'unit') ?? attributeOf(scope, 'type') ?? ''),
  );
  const others = monogr.children.filter((child) => !isTei(child, 'imprint', 'biblScope'));
  const facts = imprints.map((imprint) => {
    const fields = imprint.children.filter((child) => !isTei(child, 'biblScope') && !isGenerated(child));
    return withChildren(imprint, joined(fields, ','));
  });
  return [
    joined(others, ','),
    ' ',
    joined(volumes, ','),
    facts.map((imprint) => shows(imprint) && [' ', sign('('), imprint, sign(')')]),
    scopes.filter((scope) => !volumes.includes(scope)).map((scope) => [sign(','), ' ', scope]),
  ];
}

function asArticle(node: XmlNode): XmlNode {
  if (!isTei(node, 'title') || !shows(node)) return node;
  return withMarks(withChildren(node, [sign('‘'), trimmed(node.children), sign('’')]), { rend: 'upright' });
}

function trimmed(nodes: readonly XmlNode[]): XmlContent {
  return nodes.map((node, index) => {
    if (node.kind !== 'text') return node;
    const start = index === 0 ? node.value.trimStart() : node.value;
    return index === nodes.length - 1 ? start.trimEnd() : start;
  });
}

function joined(nodes: readonly XmlNode[], separator: string, unit?: string): XmlContent {
  let previous: XmlElement | undefined;
  const content = nodes.map((node): XmlContent => {
    if (node.kind !== 'element') return undefined;
    if (!shows(node) || isGenerated(node)) return node;
    const between = previous && !isBlock(previous) && !isBlock(node) && joint(previous, node, separator);
    previous = node;
    return [between, node];
  });
  return [content, previous && unit && ` ${unit}`];
}

function joint(previous: XmlElement, next: XmlElement, separator: string): XmlContent {
  const [before, after] = [textOf(previous).trimEnd(), textOf(next).trimStart()];
  if (separator === '') return !isUnspaced(before, after) && ' ';
  const hasPunctuation = /[,;:]$/.test(before) || /^[,;:.(]/.test(after);
  const isSiglum = isTei(previous, 'abbr', 'label');
  return [!hasPunctuation && !isSiglum && sign(separator), ' '];
}

/** Whether a field has anything to show. */
function shows(node: XmlNode): boolean {
  if (node.kind !== 'element') return node.kind === 'text' && !isWhitespace(node.value);
  const role = markOf(node, 'role');
  return role !== 'data' && role !== 'note' && (showsWhenEmpty(node) || node.children.some(shows));
}
