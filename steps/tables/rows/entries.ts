import {
  attributeOf,
  childElements,
  Document,
  normalizeSpace,
  PeciaError,
  tokensOf,
  type StepContext,
  type XmlDocument,
  type XmlElement,
  type XmlParent,
} from '../../../engine/public.js';
import { Edition, isTei, plainLine, TEI_NAMESPACE } from '../../../tei/index.js';
import { toJson, type Item } from '../../toolkit.js';
import type { Reading } from '../reading.js';
import { idOf, speechesByText, whoOf } from '../speeches/speakers.js';
import { countWords } from '../speeches/spoken-text.js';
import type { CharacterList, ColumnSource } from './character-list.js';
import type { Cell } from './table.js';

/** A person, or whatever else a list of characters holds. */
export interface Entry {
  readonly element: XmlElement;
  /** Child indexes from the document node down, by which XPath knows it. */
  readonly path: readonly number[];
}

export function entriesOf(document: XmlDocument, { list, type, entries }: CharacterList): Entry[] {
  const found: Entry[] = [];
  const path: number[] = [];
  const search = (parent: XmlParent, inList: boolean): void => {
    for (const [index, node] of parent.children.entries()) {
      if (node.kind !== 'element') continue;
      path.push(index);
      if (inList && isTei(node, ...entries)) found.push({ element: node, path: [...path] });
      search(node, inList || matches(node, list, type));
      path.pop();
    }
  };
  search(document, false);
  return found;
}

function matches(element: XmlElement, names: readonly string[], type: string | undefined): boolean {
  return isTei(element, ...names) && (type === undefined || attributeOf(element, 'type') === type);
}

/** Finds the values of columns for the entries of one document. */
export class EntryReader {
  readonly #document: Document;
  readonly #edition: Edition;
  #speeches: ReadonlyMap<string, readonly XmlElement[]> | undefined;

  /** `listUri` is the file that declares the columns. */
  constructor(
    tree: XmlDocument,
    private readonly listUri: string,
    private readonly reading: Reading,
    private readonly context: StepContext,
  ) {
    this.#document = Document.xml(tree);
    this.#edition = new Edition(tree, context);
  }

  /** The values of the first source that has any. */
  async valuesOf(entry: Entry, column: string, sources: readonly ColumnSource[]): Promise<Cell[]> {
    for (const source of sources) {
      const found =
        source.select === undefined
          ? [this.#read(entry.element, source) ?? []].flat()
          : await this.#select(entry, source.select, column);
      const values = found.flatMap((value): Cell[] =>
        typeof value === 'string'
          ? (source.split ? tokensOf(value) : [value]).map((each) => source.prefix + each)
          : [value],
      );
      if (values.length > 0) return values;
    }
    if (sources.some(({ required }) => required)) {
      this.context.warn({
        code: 'missing-value',
        message: `this ${entry.element.name.local} has no value for the column "${column}"`,
        location: entry.element.location,
        help: sources[0]?.attribute && `give it @${sources[0].attribute}`,
      });
    }
    return [];
  }

  async #select({ path }: Entry, source: string, column: string): Promise<Cell[]> {
    const namespaces = new Map([['tei', TEI_NAMESPACE]]);
    const uri = this.listUri;
    try {
      const items = await this.context.evaluate(
        { source, namespaces, defaultNamespace: TEI_NAMESPACE, baseUri: uri, location: { uri } },
        { context: [{ kind: 'node', document: this.#document, path }] },
      );
      return items.map(cellOf);
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      throw new PeciaError({ ...error.problem, message: `in the column "${column}", ${error.message}` });
    }
  }

  #read(entry: XmlElement, source: ColumnSource): string | number | undefined {
    const element = this.#elementOf(entry, source);
    if (!element) return undefined;
    if (source.attribute !== undefined) return attributeOf(element, source.attribute);
    if (source.value === 'text') return plainLine(this.reading.passage(element, this.#edition));
    if (source.value === 'element') return element.name.local;
    const ids = idsOf(element);
    if (ids.length === 0) return undefined;
    const bySpeaker = (this.#speeches ??= speechesBySpeaker(this.reading.text(this.#edition.document)));
    const speeches = new Set(ids.flatMap((id) => bySpeaker.get(id) ?? []));
    return source.value === 'speeches' ? speeches.size : countWords(speeches);
  }

  #elementOf(entry: XmlElement, { child, type }: ColumnSource): XmlElement | undefined {
    if (!child) return entry;
    const [first, second] = childElements(entry).filter((each) => matches(each, child, type));
    if (second && type !== undefined) {
      this.context.warn({
        code: 'repeated-value',
        message: `this is a second ${second.name.local} of the type "${type}"; the table has the first`,
        location: second.location,
        help: 'give it another type',
      });
    }
    return first;
  }
}

function speechesBySpeaker(document: XmlDocument): Map<string, XmlElement[]> {
  const bySpeaker = new Map<string, XmlElement[]>();
  for (const sp of [...speechesByText(document).values()].flat()) {
    for (const id of whoOf(sp)) {
      const speeches = bySpeaker.get(id) ?? [];
      speeches.push(sp);
      bySpeaker.set(id, speeches);
    }
  }
  return bySpeaker;
}

function cellOf(item: Item): Cell {
  const value = toJson([item]);
  if (typeof value === 'string') return normalizeSpace(value);
  return typeof value === 'object' ? JSON.stringify(value) : value;
}

/** In a cast list the identifier may be on the item, on its role, or on a person that either points to. */
function idsOf(entry: XmlElement): string[] {
  const attributes = isTei(entry, 'castItem') ? ['xml:id', 'corresp', 'sameAs'] : ['xml:id'];
  return [entry, ...childElements(entry, 'role')]
    .flatMap((element) => attributes.flatMap((name) => tokensOf(attributeOf(element, name))))
    .map(idOf);
}
