import {
  attributeOf,
  childElements,
  descendants,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isTei, tei } from '../../../tei/index.js';
import { Ids } from '../ids.js';
import { EDITOR, pointersTo } from '../pointers.js';
import { madeFrom } from '../source.js';
import type { Entry } from './entries.js';
import type { Passage } from './resolve.js';
import type { Markup } from './weave.js';

/** The TEI for variants, rejected readings and notes (TEI Guidelines, "Critical Apparatus" and "Apparent Errors"). */
export class EntryMarkup implements Markup {
  readonly #base: string;
  readonly #ids: Ids;
  readonly #isDoubleEndPoint: boolean;
  readonly #noteNumbers: ReadonlyMap<Entry, number>;
  readonly #anchors = new Map<Passage, string>();

  /** Notes are numbered in the order of `entries`, after those that the document has. */
  constructor(document: XmlDocument, entries: readonly Entry[], baseWitness: string) {
    this.#base = pointersTo([baseWitness]);
    this.#ids = new Ids(document);
    this.#isDoubleEndPoint = descendants(document, 'variantEncoding').some(
      (declaration) => attributeOf(declaration, 'method') === 'double-end-point',
    );
    const highest = descendants(document, 'note')
      .filter((note) => attributeOf(note, 'resp') === EDITOR)
      .reduce((most, note) => Math.max(most, Number(attributeOf(note, 'n')) || 0), 0);
    const notes = entries.filter(({ kind }) => kind === 'notes');
    this.#noteNumbers = new Map(notes.map((entry, index) => [entry, highest + index + 1]));
  }

  mayWrap({ kind }: Passage): boolean {
    return kind === 'rejected' || !this.#isDoubleEndPoint;
  }

  wrap({ kind, entries }: Passage, words: readonly XmlNode[]): XmlElement {
    const [{ location }] = entries;
    if (kind === 'rejected') {
      return madeFrom(location, tei('choice', {}, entries.map(sic), tei('corr', { resp: EDITOR }, words)));
    }
    const [only] = words;
    if (words.length === 1 && isTei(only, 'app') && childElements(only, 'lem').length > 0) {
      return withChildren(only, [only.children, entries.map(reading)]);
    }
    const lemma = tei('lem', { wit: this.#base }, words);
    return madeFrom(location, tei('app', { type: 'variant' }, lemma, entries.map(reading)));
  }

  before(passage: Passage): XmlElement {
    return tei('anchor', { 'xml:id': this.#anchorOf(passage) });
  }

  after(passage: Passage): XmlContent {
    const { kind, entries } = passage;
    if (kind === 'notes') return entries.map((entry) => this.#note(entry));
    const start = this.#anchorOf(passage);
    const end = this.#ids.make(`${start}-end`);
    const [type, readings] =
      kind === 'variants'
        ? ['variant', entries.map(reading)]
        : ['rejected', entries.map((entry) => tei('rdg', { wit: this.#base }, sic(entry)))];
    const app = tei('app', { type, from: `#${start}`, to: `#${end}` }, readings);
    return [tei('anchor', { 'xml:id': end }), madeFrom(entries[0].location, app)];
  }

  #anchorOf(passage: Passage): string {
    const id = this.#anchors.get(passage) ?? this.#ids.make(`lemma-L${passage.entries[0].line}`);
    this.#anchors.set(passage, id);
    return id;
  }

  #note(entry: Entry): XmlElement {
    return madeFrom(
      entry.location,
      tei('note', { resp: EDITOR, n: this.#noteNumbers.get(entry) }, entry.content),
    );
  }
}

function reading({ witnesses, content, location }: Entry): XmlElement {
  return madeFrom(location, tei('rdg', { wit: pointersTo(witnesses) }, content));
}

function sic({ content }: Entry): XmlElement {
  return tei('sic', {}, content);
}
