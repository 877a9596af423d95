import {
  attributeOf,
  descendants,
  PeciaError,
  rootElement,
  type Location,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { fileName, findFiles, readCsv } from '../../toolkit.js';
import { labelOf } from './labels.js';
import { descriptionsOf, msDescsOf, wordsOf, select, shelfmarkOf, type Conventions } from './markup.js';

/** Splits `LIT2509Weddas#Monday`. A record may also be named by its web address, or as `#id` if local. */
export function parseRef(ref: string): { id: string; part: string | undefined } {
  const [id = '', part] = ref
    .trim()
    .normalize()
    .replace(/^#|^https?:\/\/[^#]*\/(?=[^/#])/, '')
    .split('#');
  return { id, part };
}

/** Names persons, places, works, keywords and editors from local files, and remembers what it could not find. */
export class Authority {
  readonly conventions: Conventions;
  readonly #folder: string | undefined;
  readonly #context: StepContext;
  readonly #files = new Map<string, string>();
  readonly #listed = new Map<string, string>();
  readonly #records = new Map<string, XmlElement | undefined>();
  readonly #unknown = new Map<string, Location | undefined>();

  /** Reads the lists of labels. A record is read when it is first asked for. */
  static async open(
    folder: string | undefined,
    corpus: XmlElement,
    conventions: Conventions,
    context: StepContext,
  ): Promise<Authority> {
    const authority = new Authority(folder, corpus, conventions, context);
    for (const { uri } of folder ? findFiles(context, folder, ['**/*.{xml,tei,tsv,csv}']) : []) {
      if (/\.[tc]sv$/i.test(uri)) await authority.#readList(uri);
      else
        authority.#files.set(
          fileName(uri)
            .replace(/\.\w+$/, '')
            .normalize(),
          uri,
        );
    }
    return authority;
  }

  private constructor(
    folder: string | undefined,
    corpus: XmlElement,
    conventions: Conventions,
    context: StepContext,
  ) {
    this.conventions = conventions;
    this.#folder = folder;
    this.#context = context;
    const descriptions = descriptionsOf(corpus);
    const local = select([corpus, ...descriptions], 'teiHeader|standOff')
      .flatMap((header) => descendants(header))
      .filter(({ name }) => ['person', 'personGrp', 'place', 'org'].includes(name.local));
    for (const record of [...descriptions, ...local]) {
      const id = attributeOf(record, 'xml:id');
      if (id !== undefined && !this.#records.has(id)) this.#records.set(id, record);
    }
  }

  record(id: string): XmlElement | undefined {
    if (!this.#records.has(id)) this.#records.set(id, this.#readRecord(id));
    return this.#records.get(id);
  }

  /** The label from the record, or else from a list. If there is none, `mention` is where to report it. */
  label(id: string, mention?: XmlElement): string | undefined {
    const record = this.record(id);
    const fromRecord = record && (this.#manuscriptLabel(record) ?? labelOf(record, this.conventions));
    const label = fromRecord === '' || fromRecord === undefined ? this.#listed.get(id) : fromRecord;
    if (label === undefined && mention && !this.#unknown.has(id)) this.#unknown.set(id, mention.location);
    return label;
  }

  /** The same for a mention that has words of its own. Without authority files, those are all that is wanted. */
  labelOrWords(id: string, mention: XmlElement, words: string): string {
    const needsLabel = words === '' || this.#folder !== undefined;
    return this.label(id, needsLabel ? mention : undefined) ?? words;
  }

  /** The number of a work in a repertory, where it is part of the id. */
  numberOf(id: string): string | undefined {
    return this.conventions.ids.work?.exec(id)?.[1];
  }

  /** The text of a name, or else the label or the id of what it refers to. */
  nameOf(name: XmlElement | undefined): string {
    const ref = name && (attributeOf(name, 'ref') ?? attributeOf(name, 'key'));
    if (!name || !ref || wordsOf(name)) return wordsOf(name);
    const { id } = parseRef(ref);
    return this.label(id, name) ?? id;
  }

  reportUnknown(): void {
    if (this.#unknown.size > 0 && this.#folder === undefined) {
      this.#context.warn({
        code: 'unknown-name',
        message: `there are no authority files, so these ids have no names: ${[...this.#unknown.keys()].join(', ')}`,
        location: [...this.#unknown.values()][0],
        help: 'name the folder of records with -p authority=FOLDER',
      });
      return;
    }
    for (const [id, location] of this.#unknown) {
      this.#context.warn({
        code: 'unknown-name',
        message: `the authority files have no name for "${id}"`,
        location,
        help: `add ${id.includes(':') ? '' : `${id}.xml, or `}a line with the id, a tab and the name to a .tsv file among them`,
      });
    }
  }

  #manuscriptLabel(record: XmlElement): string | undefined {
    const identifier = select(msDescsOf(record), 'msIdentifier');
    if (identifier.length === 0 || attributeOf(record, 'type') === 'work') return undefined;
    const keepers = select(identifier, 'settlement|repository').map((name) => this.nameOf(name));
    return [...keepers, shelfmarkOf(record)].filter(Boolean).join(', ');
  }

  async #readList(uri: string): Promise<void> {
    const text = this.#context.readText(uri);
    // Names have so many commas that counting would mislead.
    const delimiter = text.includes('\t') ? '\t' : undefined;
    for (const { cells } of await readCsv(text, uri, delimiter)) {
      const [id, label] = cells;
      if (id && label) this.#listed.set(id, label);
    }
  }

  /** One broken record among thousands costs its name, not the book. */
  #readRecord(id: string): XmlElement | undefined {
    const uri = this.#files.get(id);
    try {
      return uri === undefined ? undefined : rootElement(this.#context.readXml(uri));
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      this.#context.warn(error.problem);
      return undefined;
    }
  }
}
