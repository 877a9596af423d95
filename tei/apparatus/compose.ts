import {
  attributeOf,
  childElements,
  toNodes,
  withAttribute,
  withChildren,
  withFields,
  type Visit,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { isAttributed } from '../edits/alternatives.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import { isPecia, pecia } from '../text/generated.js';
import { markOf, withMarks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { RunningText } from '../text/running-text.js';
import { appendToText, holdsLines, prependToText, Runs } from '../text/runs.js';
import type { Lemma } from './convention.js';
import { Entry, type Apparatus } from './entry.js';
import { EDGES, findAbsent } from './extant.js';
import { LombardPressConvention } from './lombardpress/convention.js';
import { hasAttribute } from './reading.js';
import { Sigla } from './sigla.js';
import { Support } from './support.js';
import { UsualConvention } from './usual.js';

/**
 * Leaves in each `app` its `lem` and a `pecia:entry`. An entry always stands in a line: if its lemma is whole
 * verses or paragraphs, it moves to the end of the last, and its `from` points at the start of the first.
 */
export function composeEntries(document: XmlDocument, preparation: Preparation): XmlDocument {
  const composer = new Composer(document, preparation);
  return rewriteTei(document, {
    teiHeader: (header) => header,
    app: (app, visit) => composer.app(app, visit),
    cit: (cit, visit) => composer.cit(cit, visit),
  });
}

class Composer {
  readonly #document: XmlDocument;
  readonly #apparatus: Apparatus;
  readonly #absent: ReadonlyMap<XmlElement, readonly string[]> | undefined;
  readonly #runs: Runs;
  #running: RunningText | undefined;
  #spanning = 0;

  constructor(document: XmlDocument, preparation: Preparation) {
    const { profile, has } = preparation;
    const convention =
      profile.apparatus.convention === 'lombardpress'
        ? new LombardPressConvention(preparation)
        : new UsualConvention(preparation);
    const sigla = new Sigla(preparation);
    this.#document = document;
    this.#apparatus = {
      convention,
      sigla,
      support: new Support(sigla, convention, preparation),
      preparation,
    };
    this.#absent = has(...EDGES.keys()) ? findAbsent(document) : undefined;
    this.#runs = new Runs(profile);
  }

  app(source: XmlElement, { copy, parent, ancestors }: Visit): XmlContent {
    const app = copy(source);
    const [lem] = childElements(app, 'lem');
    if (!lem || app.children.some((child) => isPecia(child, 'entry'))) return app;
    const isListed = isTei(parent, 'listApp');
    const lemma: Lemma = {
      ...describe(lem, app),
      ancestors,
      absent: this.#absent?.get(source) ?? [],
      wordBefore: () => (isListed ? undefined : this.#wordBefore(source)),
    };
    const entry = new Entry(app, lemma, this.#apparatus).compose();
    if (isListed) return withMarks(withChildren(app, entry?.children), { role: 'block', wording: '' });
    return entry && holdsLines(lem) ? this.#afterLines(app, lemma, entry) : withChildren(app, [lem, entry]);
  }

  cit(source: XmlElement, { copy, ancestors }: Visit): XmlElement {
    const cit = copy(source);
    if (!childElements(cit).some((child) => markOf(child, 'series') === 'sources')) return cit;
    return withMarks(cit, { heading: this.#apparatus.convention.sourceHeading(cit, ancestors) });
  }

  #afterLines(app: XmlElement, { lem, given, words }: Lemma, entry: XmlElement): XmlContent {
    const start = `pecia-lines-${++this.#spanning}`;
    const marked = this.#runs.mark(lem.children, (run) => pecia('lemma', { class: 'lemma' }, run));
    const lines = prependToText(withChildren(lem, toNodes(marked)), tei('anchor', { 'xml:id': start }));
    const emptied = withAttribute(withChildren(inLine(lem), []), 'n', given ?? words);
    const pointing = withAttribute(withChildren(inLine(app), [emptied, entry]), 'from', `#${start}`);
    return appendToText(lines, pointing).children;
  }

  #wordBefore(app: XmlElement): string | undefined {
    const running = (this.#running ??= new RunningText(this.#document));
    const place = running.spanOf(app);
    const word = place && running.words[running.wordAt(place.start) - 1];
    return word && running.slice(word);
  }
}

function describe(lem: XmlElement, app: XmlElement): Omit<Lemma, 'ancestors' | 'absent' | 'wordBefore'> {
  const given = attributeOf(lem, 'n');
  const own = plainLine(lem);
  const standsBefore = own === '' && hasAttribute(app, 'from');
  const words = standsBefore ? (given ?? '') : own;
  const isDeletion = words === '' && given === undefined && isAttributed(lem) && !hasAttribute(lem, 'wit');
  const readings = childElements(app, 'rdg');
  const rejected = isDeletion ? readings.find((rdg) => plainLine(rdg) !== '') : undefined;
  return { lem, readings, given, words, standsBefore, rejected };
}

function inLine(element: XmlElement): XmlElement {
  return withFields(element, { attributes: element.attributes.filter(({ name }) => name.local !== 'role') });
}
