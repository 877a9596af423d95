import { expect } from 'chai';
import { createProject } from '../support/project.js';

const WITNESSES =
  '<listWit><witness xml:id="A">Codex A</witness><witness xml:id="B">Codex B</witness></listWit>';

/** A TEI document around the content of a body. */
export function edition(body, { title = 'Liber', encoding = '', text = 'xml:lang="la"', front = '' } = {}) {
  return `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>${title}</title></titleStmt>
    <sourceDesc>${WITNESSES}</sourceDesc></fileDesc><encodingDesc>${encoding}</encodingDesc></teiHeader>
    <text ${text}><front>${front}</front><body>${body}</body></text></TEI>`;
}

/** The same, declared to be in the LombardPress schema. */
export function lombardPress(body, { encoding = '', ...others } = {}) {
  return edition(body, { encoding: `<schemaRef n="lbp-critical-1.0.0"/>${encoding}`, ...others });
}

/** Runs `latex` on a document, or on the content of a body. */
export async function attempt(xml, parameters = {}, files = {}) {
  const project = createProject({ 'text.xml': xml.startsWith('<TEI') ? xml : edition(xml), ...files });
  const { ok, outputs, diagnostics } = await project.run('latex', {
    inputs: { source: ['text.xml'] },
    parameters,
  });
  const problems = diagnostics.filter(({ severity }) => severity !== 'info');
  return {
    ok,
    latex: outputs.result?.[0]?.text,
    diagnostics: problems,
    codes: problems.map(({ code }) => code),
  };
}

/** The LaTeX of a run that must succeed. */
export async function latexOf(xml, parameters, files) {
  const { ok, latex, diagnostics } = await attempt(xml, parameters, files);
  expect(ok, JSON.stringify(diagnostics)).to.equal(true);
  return latex;
}

/** The braced group that begins at `start`, and where it ends. */
function groupAt(latex, start) {
  let depth = 0;
  for (let index = start; index < latex.length; index++) {
    if (latex[index] === '\\') index++;
    else if (latex[index] === '{') depth++;
    else if (latex[index] === '}' && --depth === 0)
      return { content: latex.slice(start + 1, index), end: index + 1 };
  }
  throw new Error(`unbalanced braces: ${latex.slice(start, start + 80)}`);
}

const SIGNS = {
  textbackslash: '\\',
  textasciitilde: '~',
  textasciicircum: '^',
  textbar: '|',
  newline: ' ⏎ ',
};
const UNPRINTED =
  /\\(peciaOrdinal|edlabel[SE]|peciaLanguage|peciaHeading|peciaVerse|peciaItem|peciaSpace|ledinnernote)(\{[^{}]*\})+|\\p(start|end)(\[\]\[[^\]]*\])?|%\n|\\peciaScript\{[^{}]*\}/g;

/** What LaTeX prints, near enough: `^` begins a superscript. */
export function plain(latex) {
  return latex
    .replace(UNPRINTED, '')
    .replace(/\\([a-zA-Z]+)|\\(.)|(~)|[{}]/g, (_, macro, sign, tie) => {
      if (macro) return macro === 'textsuperscript' ? '^' : (SIGNS[macro] ?? '');
      return sign ?? (tie ? ' ' : '');
    })
    .replace(/ +/g, ' ')
    .trim();
}

/** The entries of one apparatus (A for sources, B for variants), as `lemma] readings`. */
export function entriesOf(latex, series = 'B') {
  return [...latex.matchAll(/\\edtext(?=\{)/g)].flatMap(({ index }) => {
    const notes = groupAt(latex, groupAt(latex, index + '\\edtext'.length).end).content;
    const lemma = groupAt(notes, notes.indexOf('\\lemma') + '\\lemma'.length);
    if (notes[lemma.end + 1] !== series) return [];
    const entry = plain(groupAt(notes, notes.indexOf('{', lemma.end)).content);
    return lemma.content ? `${plain(lemma.content)}] ${entry}` : entry;
  });
}

/** The numbered paragraphs as they read, without their apparatus. */
export function paragraphsOf(latex) {
  return (latex.match(/^\\pstart.*%\n\\pend/gm) ?? []).map((paragraph) => {
    let text = paragraph;
    for (let at = text.indexOf('\\edtext{'); at >= 0; at = text.indexOf('\\edtext{')) {
      const words = groupAt(text, at + '\\edtext'.length);
      text = `${text.slice(0, at)}{${words.content}}${text.slice(groupAt(text, words.end).end)}`;
    }
    return plain(text);
  });
}

/** The structure number of each paragraph that has an id; `-` for none. */
export function structureNumbersOf(latex, ids) {
  const paragraphs = latex.split('\\pstart');
  return ids.map((id) => {
    const paragraph = paragraphs.findLast((candidate) => candidate.includes(`\\edlabelS{${id}}`));
    return /\\peciaNumber\{(.*?)\}/.exec(paragraph)?.[1] ?? '-';
  });
}
