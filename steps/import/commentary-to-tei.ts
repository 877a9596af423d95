import { defineStep, Document } from '../../engine/public.js';
import { tei } from '../../tei/index.js';
import { fileName } from '../toolkit.js';
import { markLines } from './commentary/anchors.js';
import { readFootnotes } from './commentary/footnotes.js';
import { findLemmas } from './commentary/lemmas.js';
import { MarkedText } from './commentary/marked-text.js';
import { toApp, toBody } from './commentary/markup.js';
import { divide } from './commentary/parts.js';
import { analyse } from './commentary/readings.js';
import { Sigla } from './commentary/sigla.js';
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
    const sigla = new Sigla(footnotes.values());
    const analyses = [...footnotes.values()].map((footnote) => analyse(footnote, sigla, findings));
    const cited = new Set(analyses.flatMap(({ readings }) => readings.flatMap((reading) => reading.sigla)));

    const lines = [parts.introduction, ...parts.titles, ...parts.units.map((unit) => unit.lines)].flat();
    const text = new MarkedText(lines, cited, findings);
    const lemmas = findLemmas(text, footnotes, findings);
    findings.report(context);

    const name = fileName(baseUri ?? '').replace(/\.\w+$/, '');
    const body = toBody(parts, /_0*(\d+)$/.exec(name)?.[1] ?? '1', markLines(text, lemmas));
    const apps = analyses.map((analysis) => toApp(analysis, lemmas));
    const back = apps.length > 0 && tei('back', {}, tei('listApp', {}, apps));
    const root = indented(tei('TEI', {}, tei('text', {}, body, back)), 0);
    return { result: Document.xml(root, { baseUri }).withProperties({ path: `${name}.xml` }) };
  },
});
