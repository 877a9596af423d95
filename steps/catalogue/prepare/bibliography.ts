import {
  PeciaError,
  resolvePath,
  z,
  type Location,
  type StepContext,
  type XmlContent,
} from '../../../engine/public.js';
import { fileName, findFiles, resolveUri } from '../../toolkit.js';
import { formatItems, type CslItem } from './csl.js';
import { wordsOf } from './markup.js';
import { sortBy } from './order.js';
import type { Settings } from './settings.js';

export interface Source {
  readonly citation: XmlContent;
  readonly entry: XmlContent;
}

interface SourceFiles {
  readonly bibliography: string | undefined;
  readonly style: string;
}

const OWN_STYLE = 'pecia:stylesheets/fo/csl/author-date.csl';
/** What an empty `zstyle` stands for. It is used if the project has a copy. */
const HOUSE_STYLE = 'hiob-ludolf-centre-for-ethiopian-studies';

const item = z.looseObject({ id: z.union([z.string(), z.number()]).transform(String) });
const cslJson = z.union([z.array(item), z.object({ items: z.array(item) }).transform(({ items }) => items)]);

/** An option beats a setting, which beats a file that lies beside the driver. */
export function findSources(
  options: Partial<SourceFiles>,
  { zotero, zstyle }: Settings,
  nearby: string | undefined,
  context: StepContext,
): SourceFiles {
  const isExport = zotero !== undefined && !/^https?:/.test(wordsOf(zotero));
  const bibliography =
    options.bibliography ?? (isExport ? resolvePath(wordsOf(zotero), zotero.location?.uri) : nearby);
  if (options.style) return { bibliography, style: options.style };

  const file = `${(wordsOf(zstyle) || HOUSE_STYLE).replace(/\.csl$/, '')}.csl`;
  const folder =
    bibliography && context.kindOf(bibliography) === 'folder' ? `${bibliography}/` : bibliography;
  const style = [zstyle?.location?.uri, folder]
    .flatMap((base) => (base ? resolvePath(file, base.replace(/\/+$/, '/')) : []))
    .find((uri) => context.kindOf(uri) === 'file');
  if (zstyle && !style) {
    context.warn({
      code: 'missing-style',
      message: `there is no ${file} beside the settings or the bibliography, so pecia's own style is used`,
      location: zstyle.location,
      help: 'save the style there, or name its file with -p style=FILE',
    });
  }
  return { bibliography, style: style ?? resolveUri(OWN_STYLE) };
}

/** The citation and entry of each tag, in the order of the bibliography. An unknown tag stands for itself. */
export async function renderSources(
  tags: ReadonlyMap<string, Location | undefined>,
  { bibliography, style }: SourceFiles,
  context: StepContext,
): Promise<Map<string, Source>> {
  const library =
    bibliography === undefined ? new Map<string, CslItem>() : readLibrary(bibliography, context);
  const items: CslItem[] = [];
  const unknown: string[] = [];
  for (const tag of tags.keys()) {
    const found = library.get(tag) ?? library.get(tag.replace(/^\w+:/, ''));
    if (found) items.push({ ...found, id: tag });
    else unknown.push(tag);
  }
  for (const group of bibliography === undefined ? [unknown] : unknown.map((tag) => [tag])) {
    if (group[0] === undefined) continue;
    context.warn({
      code: 'unknown-citation',
      message: `the bibliography has no item "${group.join('", "')}"`,
      location: tags.get(group[0]),
      help:
        bibliography === undefined
          ? 'export the library as CSL-JSON, and name the file with -p bibliography=FILE'
          : `add an item with this id to ${fileName(bibliography)}`,
    });
  }
  const sources = items.length > 0 ? await formatItems(items, style, context) : new Map<string, Source>();
  for (const tag of sortBy(unknown, String)) sources.set(tag, { citation: tag, entry: tag });
  return sources;
}

/** Items by each name that a tag may use: the id, the citation key, or a keyword (which is Zotero's tag). */
function readLibrary(uri: string, context: StepContext): Map<string, CslItem> {
  const items = findFiles(context, uri, ['**/*.json']).flatMap((file) => {
    const parsed = cslJson.safeParse(
      context.readDocument(file.uri, { contentType: 'application/json' }).json,
    );
    if (parsed.success) return parsed.data;
    throw new PeciaError({
      code: 'invalid-bibliography',
      message: 'this is not CSL-JSON',
      location: { uri: file.uri },
      help: 'the file must hold an array of items, each with an "id"',
    });
  });
  const aliases = items.flatMap((item) =>
    [item.keyword, item['citation-key']]
      .flatMap((names) => (typeof names === 'string' ? names.split(',') : []))
      .map((name) => [name.trim(), item] as const),
  );
  return new Map([...aliases, ...items.map((item) => [item.id, item] as const)]);
}
