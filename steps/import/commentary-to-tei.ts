import { defineStep, Document, fileName } from '../../engine/index.js';
import { tei } from '../tei/tei.js';
import { readFootnotes } from './commentary/footnotes.js';
import { findLemmas } from './commentary/lemmas.js';
import { MarkedText } from './commentary/marked-text.js';
import { markLines, toApp, toBody } from './commentary/markup.js';
import { divide } from './commentary/parts.js';
import { ReadingParser } from './commentary/readings.js';
import { indented } from './layout.js';
import { Findings, readLines } from './source.js';

export const commentaryToTei = defineStep({
  name: 'commentary-to-tei',
  description:
    'Turns annotated aphorisms and commentaries into TEI; the property "path" is a name for its file',
  inputs: { source: { contentTypes: 'text' } },
  outputs: { result: 'xml' },
  run({ source: { text: typed, baseUri } }, _, context) {
    const findings = new Findings();
    const parts = divide(readLines(typed, baseUri, findings), findings);
    const footnotes = readFootnotes(parts.footnotes, findings);
    const parser = new ReadingParser([...footnotes.values()], findings);
    const analyses = [...footnotes.values()].map((footnote) => ({ footnote, ...parser.analyse(footnote) }));
    const cited = new Set(analyses.flatMap(({ readings }) => readings.flatMap(({ sigla }) => sigla)));

    const lines = [parts.introduction, ...parts.titles, ...parts.units.map((unit) => unit.lines)].flat();
    const text = new MarkedText(lines, cited, findings);
    const lemmas = findLemmas(text, footnotes, findings);
    findings.report(context);

    const name = fileName(baseUri ?? '').replace(/\.\w+$/, '');
    const body = toBody(parts, /_0*(\d+)$/.exec(name)?.[1] ?? '1', markLines(text, lemmas));
    const apps = analyses.map((analysis) =>
      toApp(analysis.footnote, analysis, lemmas.spans.has(analysis.footnote.number)),
    );
    const back = apps.length > 0 && tei('back', {}, tei('listApp', {}, apps));
    const root = indented(tei('TEI', {}, tei('text', {}, body, back)), 0);
    return { result: Document.xml(root, { baseUri }).withProperties({ path: `${name}.xml` }) };
  },
});
