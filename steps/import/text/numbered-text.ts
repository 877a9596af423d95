import { attributeOf, descendants, type XmlDocument, type XmlElement } from '../../../engine/public.js';
import { BLOCK_EDGE, indexAt, isTei, RunningText, type Span } from '../../../tei/index.js';
import { Concordance } from '../concordance.js';
import { tokenize } from '../tokens.js';

/** The edited text of a document, without its variants and notes, in the lines that entries name. */
export class NumberedText {
  readonly running: RunningText<XmlDocument>;
  /** By the k of `xml:id="Lk"`, which an `l` or an `lb` has. */
  readonly lines = new Map<number, Span>();
  readonly #concordance: Concordance;
  readonly #found = new Map<string, Span[]>();

  constructor(document: XmlDocument) {
    const running = (this.running = new RunningText(document, (element) => isTei(element, 'del')));
    const { text } = running;
    const elements = descendants(document);
    const breaks = elements.flatMap((element) => {
      const span = isTei(element, 'lb') && running.spanOf(element);
      return span ? [{ element, ...span }] : [];
    });
    const edges = Array.from(text.matchAll(new RegExp(BLOCK_EDGE, 'g')), ({ index }) => index);
    const numbered = breaks
      .filter(({ element }) => numberOf(element) !== undefined)
      .map(({ start }) => start);
    const ends = [...edges, ...numbered].sort((a, b) => a - b).map((end) => ({ start: end, end }));
    for (const element of elements) {
      const [number, span] = [numberOf(element), running.spanOf(element)];
      if (number === undefined || !span) continue;
      const end = isTei(element, 'lb') ? (ends[indexAt(ends, span.start)]?.end ?? text.length) : span.end;
      this.lines.set(number, { start: span.start, end });
    }

    // A line break ends a word even where no blank stands beside it.
    const cuts = [
      0,
      ...breaks.filter(({ element }) => attributeOf(element, 'break') !== 'no').map(({ start }) => start),
    ];
    this.#concordance = new Concordance(
      cuts.flatMap((cut, index) => tokenize(text.slice(cut, cuts[index + 1]), cut)),
    );
  }

  /** The occurrences of a lemma that begin in a line. One lemma gives one list, however it is spaced. */
  find(lemma: string, number: number): readonly Span[] {
    const [phrase, line] = [tokenize(lemma), this.lines.get(number)];
    const key = [number, ...phrase.map((token) => token.key)].join(' ');
    const spans = this.#found.get(key) ?? (line ? this.#concordance.find(phrase, line) : []);
    this.#found.set(key, spans);
    return spans;
  }
}

function numberOf(element: XmlElement): number | undefined {
  const digits = /^L(\d+)$/.exec(attributeOf(element, 'xml:id') ?? '')?.[1];
  return digits === undefined || isTei(element, 'witness') ? undefined : Number(digits);
}
