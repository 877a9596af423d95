import {
  attributeOf,
  childElements,
  toNodes,
  withAttribute,
  withChildren,
  withFields,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import { isPecia, pecia } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { indexAt, RunningText } from '../text/running-text.js';
import { appendToText, holdsLines, prependToText, Runs } from '../text/runs.js';
import { Entry } from './entry.js';
import { EDGES, findAbsent } from './extant.js';
import { Sigla } from './sigla.js';

/**
 * Leaves in each `app` its `lem` and a `pecia:entry`. An entry always stands in a line: if its lemma is whole
 * verses or paragraphs, it moves to the end of the last, and its `from` points at the start of the first.
 */
export function composeEntries(document: XmlDocument, preparation: Preparation): XmlDocument {
  const sigla = new Sigla(preparation);
  const absent = preparation.has(...EDGES.keys()) ? findAbsent(document) : undefined;
  const runs = new Runs(preparation.profile);
  let running: RunningText | undefined;
  let spanning = 0;

  const wordBefore = (app: XmlElement): string | undefined => {
    running ??= new RunningText(document);
    const place = running.spanOf(app);
    const word = place && running.words[indexAt(running.words, place.start) - 1];
    return word && running.slice(word);
  };

  return rewriteTei(document, {
    teiHeader: (header) => header,
    app(source, { copy, parent }): XmlContent {
      const app = copy(source);
      const [lem] = childElements(app, 'lem');
      if (!lem || app.children.some((child) => isPecia(child, 'entry'))) return app;
      const isListed = isTei(parent, 'listApp');
      const given = attributeOf(lem, 'n');
      const words = plainLine(lem) || (attributeOf(app, 'from') === undefined ? '' : (given ?? ''));
      const previous = words === '' && given === undefined && !isListed ? wordBefore(source) : undefined;
      const entry = new Entry(
        app,
        { lem, words, previous, absent: absent?.get(source) ?? [] },
        sigla,
        preparation,
      ).compose();

      if (isListed) return withMarks(withChildren(app, entry?.children), { role: 'block', wording: '' });
      if (!entry || !holdsLines(lem)) return withChildren(app, [lem, entry]);
      const start = `pecia-lines-${++spanning}`;
      const lines = withChildren(
        lem,
        toNodes(runs.mark(lem.children, (run) => pecia('lemma', { class: 'lemma' }, run))),
      );
      const emptied = withAttribute(withChildren(inLine(lem), []), 'n', given ?? words);
      const pointing = withAttribute(withChildren(inLine(app), [emptied, entry]), 'from', `#${start}`);
      return appendToText(prependToText(lines, tei('anchor', { 'xml:id': start })), pointing).children;
    },
  });
}

function inLine(element: XmlElement): XmlElement {
  return withFields(element, { attributes: element.attributes.filter(({ name }) => name.local !== 'role') });
}
