import type { Diagnostic, Location } from '../../diagnostics/problem.js';
import { NS } from '../../xml/names.js';
import { attributeOf, textOf } from '../../xml/query.js';
import { serializeXml } from '../../xml/serialize.js';
import type { XmlNode } from '../../xml/tree.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import { withoutMarks } from '../corrections/unescaped-marks.js';
import { codeOf } from '../errors.js';
import type { SourcedElement } from '../dom.js';
import { SaxonJS } from '../saxon-js.js';
import type { ModuleState } from './modules.js';
import type { Announcement } from './output.js';
import { ORIGIN_MARK } from './prepare.js';
import { OUTPUT_MARK } from './result-documents.js';

// What `pecia:at` on an xsl:message reads: where an element stands in its source file.
const sample = SaxonJS.getPlatform().createDocument().createElementNS('', 'a');
Object.defineProperty(Object.getPrototypeOf(sample), 'sourcePlace', {
  configurable: true,
  get(this: SourcedElement) {
    return JSON.stringify(sourcePlace(this));
  },
});

function sourcePlace({ source, parentNode }: Partial<SourcedElement>): Location {
  return source?.location ?? (parentNode ? sourcePlace(parentNode) : {});
}

/** An `xsl:message` is information, or a warning if its error code is in pecia's namespace. */
export function diagnosticOf(
  content: readonly XmlNode[],
  code: string,
  modules: readonly ModuleState[],
): Diagnostic {
  const elements = content.filter((node) => node.kind === 'element');
  const mark = elements.findLast(({ name }) => name.local === ORIGIN_MARK);
  const help = elements.find(({ name }) => name.namespace === NS.pecia && name.local === 'help');
  const told = (name: string): string | undefined => mark && attributeOf(mark, name);
  const origin = { uri: modules[Number(told('module'))]?.uri, line: Number(told('line')) || undefined };
  const source = JSON.parse(told('source') || '{}') as Location;
  const text = content
    .filter((node) => node !== mark && node !== help)
    .map((node) => (node.kind === 'text' ? node.value : serializeXml(node)))
    .join('');
  const isWarning = code.startsWith(`Q{${NS.pecia}}`);
  return {
    severity: isWarning ? 'warning' : 'info',
    ...(code.endsWith('}XTMM9000') ? { code: 'xsl-message' } : codeOf(code)),
    message: withoutMarks(isWarning ? normalizeSpace(text) : text.trim()),
    location: source.uri === undefined ? origin : source,
    help: help && normalizeSpace(textOf(help)),
  };
}

/** The attributes of the `xsl:result-document` that a message announces, if it does. */
export function announcedOutput([carrier]: readonly XmlNode[]): Announcement | undefined {
  if (carrier?.kind !== 'element' || carrier.name.local !== OUTPUT_MARK) return undefined;
  const namespaces = JSON.parse(attributeOf(carrier, 'namespaces') ?? '[]') as [string, string][];
  const attributes = new Map(carrier.attributes.map(({ name, value }) => [name.local, value]));
  return { attributes, namespaces: new Map(namespaces) };
}
