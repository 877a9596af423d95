// What each output shows of one document, read back from the finished files.
import { expect } from 'chai';
import { serializeXml } from 'pecia';
import { parseXmlDocument } from 'slimdom';
import { find, findAll, hasClass, htmlFiles, readPage, textOf, textsOf } from './html.js';

/** Words as letters alone: signs, figures and the dots under unclear letters are not the text's own. */
export function wordsIn(text) {
  const letters = text
    .normalize('NFD')
    .replace(/--|(?![-\u2010\u2011])\p{Pd}/gu, ' ')
    .replace(/[^\p{L}\s]/gu, '');
  return letters.toLowerCase().split(/\s+/).filter(Boolean);
}

/** In print, struck words stand between signs, and a word may be divided at the end of a kept line. */
const asRead = (text) => text.replace(/⟦[^⟦⟧]*⟧/g, '');

/**
 * Runs every output on `texts/text.xml` of a project. Each gives the `words` of its running text, and its
 * `apparatus` as text. With `keepsStruck`, the profile has erased words as part of the text.
 */
export async function readOutputs(project, parameters, { keepsStruck = false } = {}) {
  const source = project.read('texts/text.xml');
  project.write('texts/driver.xml', source.replace(/(<\/?)TEI(?=[\s>])/g, '$1teiCorpus'));
  project.write(
    'texts/play.xml',
    source.replace(/<body(?:\s[^>]*)?>/, '$&<sp who="#all">').replace('</body>', '</sp>$&'),
  );
  const run = async (name, input, own = {}) => {
    const inputs = input && [input];
    const { ok, outputs, diagnostics } = await project.run(name, {
      inputs,
      parameters: { ...parameters, ...own },
    });
    expect(ok, `${name}: ${diagnostics.map(({ message }) => message).join('\n')}`).to.equal(true);
    return outputs.result?.[0];
  };
  const printed = ({ text, notes }) => ({
    words: wordsIn(keepsStruck ? text : asRead(text)),
    apparatus: notes,
  });

  await run('generate-all', undefined, { source: 'texts/text.xml', search: false, splitchars: 1e9 });
  const latex = await run('latex', 'texts/text.xml', {
    'positive-apparatus': true,
    'standalone-document': false,
  });
  const speeches = await run('speeches', 'texts/play.xml', { ascii: false });
  return {
    plain: { words: wordsIn((await run('plain-text', 'texts/text.xml')).text) },
    site: readSite(project.path('target/www/print'), keepsStruck),
    latex: printed(readLatex(latex.text)),
    fo: printed(readFo(serializeXml((await run('catalogue', 'texts/driver.xml')).tree))),
    speeches: { words: wordsIn(/^\S+ all (.*)$/m.exec(speeches.text)[1]) },
  };
}

function readSite(folder, keepsStruck) {
  const text = find(readPage(htmlFiles(folder).find((file) => !file.includes('variants'))), '#text');
  const aside = ['generated-text', 'note', 'app-entry', 'fw', 'metamark', 'rt', 'figDesc', 'desc', 'listApp'];
  if (!keepsStruck) aside.push('del');
  const read = (node) => {
    if (node.nodeName === '#text') return node.value;
    const content = aside.some((name) => hasClass(node, name))
      ? ''
      : (node.childNodes ?? []).map(read).join('');
    return /^(?:div|p|h\d|li|t[dh])$/.test(node.tagName) ? ` ${content} ` : content;
  };
  const entries = findAll(text, '.app-entry');
  return {
    words: wordsIn(read(text)),
    apparatus: entries.map((entry) => textOf(entry)).join(' '),
    sigla: textsOf(text, '.app-witnesses'),
  };
}

/** Macros whose arguments are set outside the lines, or are no text at all. */
const NOTES = /^(?:[AB]footnote|footnoteA)$/;
const UNPRINTED =
  /^(?:lemma|led\w+note|edlabel\w?|xxref|pecia(?:Language|Heading|Verse|Item|Space|Places|Row|Image))$/;

function readLatex(latex) {
  const body = latex.slice(latex.indexOf('\\beginnumbering'), latex.lastIndexOf('\\endnumbering'));
  const tokens = body.replace(/%\n/g, '').match(/\\[a-zA-Z]+|\\.|[{}]|[^\\{}]+/gs);
  const notes = [];
  let place = 0;
  const group = () => {
    let text = '';
    while (place < tokens.length && tokens[place] !== '}') text += next();
    place++;
    return text;
  };
  const argument = () => (tokens[place++], group());
  const next = () => {
    const token = tokens[place++];
    if (token === '{') return group();
    if (!/^\\[a-zA-Z]/.test(token)) return token.replace(/^\\/, '').replaceAll('~', ' ');
    const macro = token.slice(1);
    if (tokens[place] === '[nosep]') place++;
    if (NOTES.test(macro)) notes.push(argument());
    else if (UNPRINTED.test(macro)) while (tokens[place] === '{') argument();
    else if (/^pecia(?:Script|Coloured)$/.test(macro)) argument();
    return /^(?:pend|q?quad|enskip|peciaCell)$/.test(macro) ? ' ' : '';
  };
  return { text: group(), notes: notes.join(' ') };
}

/** The body of a driver is printed as the introduction, under a heading of the catalogue's own. */
function readFo(xml) {
  const document = parseXmlDocument(xml);
  const all = (name) => document.getElementsByTagNameNS('http://www.w3.org/1999/XSL/Format', name);
  const heading = all('block').find((block) => block.getAttribute('id') === 'part.introduction');
  const read = (node, isAside) => {
    if (node.nodeType === 3) return node.data.replace(/[\u200B\u2028]/g, '');
    if (node === heading || node.localName === 'marker' || isAside(node)) return '';
    const content = node.childNodes.map((child) => read(child, isAside)).join('');
    return node.localName === 'block' && content !== '' ? ` ${content} ` : content;
  };
  return {
    text: read(heading.parentNode, (node) =>
      /^(?:generated|note|aside|gap)$/.test(node.getAttribute('role')),
    ),
    notes: all('footnote-body')
      .map((body) => read(body, () => false))
      .join(' '),
  };
}

/** The first of `wanted` that `items` lacks or has out of order, with those before it; undefined if none. */
export function firstMissing(wanted, items) {
  let place = 0;
  for (const [index, item] of wanted.entries()) {
    place = items.indexOf(item, place) + 1;
    if (place === 0) return wanted.slice(Math.max(0, index - 5), index + 1).join(' ');
  }
  return undefined;
}

/** Where two lists of words part, as the words of each from a little before; undefined if they are equal. */
export function firstDifference(words, expected) {
  const length = Math.max(words.length, expected.length);
  const index = Array.from({ length }).findIndex((_, at) => words[at] !== expected[at]);
  const around = (list) => list.slice(Math.max(0, index - 3), index + 3).join(' ');
  return index < 0 ? undefined : `"${around(words)}" for "${around(expected)}"`;
}
