import {
  attributeOf,
  parseXml,
  PeciaError,
  qname,
  rewrite,
  rootElement,
  serializeXml,
  withAttribute,
  type StepContext,
  type XmlContent,
} from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';
import { messageOf, NS, resolveUri, systemCode } from '../../toolkit.js';
import type { Source } from './bibliography.js';
import { select } from './markup.js';

export type CslItem = Readonly<Record<string, unknown>> & { readonly id: string };

const LOCALE = 'pecia:stylesheets/fo/csl/locale-en-GB.xml';

const REND = qname('pecia:rend', NS.pecia);

const LOOKS = new Map([
  ['i', 'italic'],
  ['b', 'bold'],
  ['sup', 'superscript'],
  ['sub', 'subscript'],
  ['font-variant:small-caps;', 'small-caps'],
  ['font-style:normal;', 'upright'],
]);

/** Formats all items together, so that year suffixes and the order hold for this book. */
export async function formatItems(
  items: readonly CslItem[],
  styleUri: string,
  context: StepContext,
): Promise<Map<string, Source>> {
  const citeproc = await loadCiteproc();
  const style = readStyle(styleUri, context);
  const locale = readXmlText(resolveUri(LOCALE), context);
  const byId = new Map(items.map((item) => [item.id, item]));
  const system = {
    retrieveLocale: () => locale,
    retrieveItem: (id: string) => structuredClone(byId.get(id)),
  };
  try {
    const engine = new citeproc.Engine(system, style, 'en-GB', true);
    engine.opt.development_extensions.wrap_url_and_doi = true;
    engine.updateItems([...byId.keys()]);
    const [{ entry_ids: ids }, texts] = engine.makeBibliography() || [{ entry_ids: [] }, []];
    const entries = new Map(ids.map(([id = ''], index) => [id, texts[index]]));
    const sources = [...new Set([...entries.keys(), ...byId.keys()])].map((id) => {
      // Authors write their own parentheses, since the cited range follows the citation.
      const citation = engine.makeCitationCluster([{ id }]).replace(/^\(([^()]*)\)$/, '$1');
      return [id, { citation: fromHtml(citation), entry: fromHtml(entries.get(id) ?? citation) }] as const;
    });
    return new Map(sources);
  } catch (error) {
    throw new PeciaError({
      code: 'invalid-style',
      message: `the citations cannot be formatted: ${messageOf(error)}`,
      location: { uri: styleUri },
      help: 'check the style, and that the items are valid CSL-JSON',
    });
  }
}

async function loadCiteproc(): Promise<(typeof import('citeproc'))['default']> {
  try {
    const { default: citeproc } = await import('citeproc');
    // It would print its remarks on standard output, in the middle of the FO.
    citeproc.debug = () => undefined;
    return citeproc;
  } catch (error) {
    if (systemCode(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new PeciaError({
      code: 'missing-package',
      message: 'citations need the optional package "citeproc", which is not installed',
      help: 'run: npm install citeproc',
    });
  }
}

function readStyle(uri: string, context: StepContext): string {
  const style = rootElement(context.readXml(uri));
  if (select(style, 'citation').length > 0) return readXmlText(uri, context);
  throw new PeciaError({
    code: 'invalid-style',
    message: 'this is not a CSL style with rules of its own for citations',
    location: style?.location,
    help: 'for a dependent style, use the style that its "independent-parent" link names',
  });
}

/** citeproc's own XML reader is frail, so it gets the root element alone, in a regular spelling. */
function readXmlText(uri: string, context: StepContext): string {
  const document = context.readXml(uri);
  return serializeXml(rootElement(document) ?? document);
}

function fromHtml(html: string): XmlContent {
  const fragment = parseXml(
    html
      .replace(/\s*\n\s*|(?<=<\/div>)(?=<div)/g, ' ')
      .trim()
      .normalize(),
    { fragment: true },
  );
  return rewrite(fragment, {
    a: (link, { children }) => tei('ref', { target: attributeOf(link, 'href') }, children(link)),
    '*'(element, { children }) {
      const look = LOOKS.get(attributeOf(element, 'style') ?? element.name.local);
      return look ? withAttribute(tei('hi', [], children(element)), REND, look) : children(element);
    },
  }).children;
}
