// The plays are read here with another parser, and with none of the product's code.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { parseXmlDocument } from 'slimdom';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';
import { resultOf } from '../support/results.js';

const read = (...path) => readFileSync(corpus('tcp', ...path), 'utf8');
const namesIn = (folder, ending) =>
  readdirSync(corpus('tcp', folder)).filter((name) => name.endsWith(ending));
const linesOf = (text) => text.split('\n').filter(Boolean);
const report = (text) => console.log(`\n      ${text}`);
const expected = (stage) =>
  namesIn('expected', `.${stage}.txt`)
    .map((name) => read('expected', name))
    .join('');

async function run(pipeline, rows, parameters) {
  const project = createProject({ 'rows.txt': rows ?? '' });
  const inputs = rows === undefined ? [] : ['rows.txt'];
  return resultOf(await project.run(pipeline, { inputs, parameters, cache: false })).join('');
}

/** Rows by their code and name, spelled as after cleaning. */
function rowsOf(text) {
  const keyOf = (row) =>
    row.split(row.includes('\t') ? '\t' : ' ', 2).map((field) => field.replaceAll(' ', '-'));
  return new Map(linesOf(text).map((row) => [keyOf(row).join(' '), row]));
}

function add(counts, key, amount = 1) {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

const sum = (counts) => [...counts].reduce((total, [, count]) => total + count, 0);
const within = (element, ...names) => names.flatMap((name) => element.getElementsByTagName(name));
const textNodes = (node) => (node.nodeType === 3 ? [node] : node.childNodes.flatMap(textNodes));

/** The text nodes that are said in a speech. */
function spokenNodes(node, inLine = false) {
  const silent = (name) =>
    /^(speaker|stage|note|fw|bibl|gap|sp|am)$/.test(name) ||
    (name === 'abbr' && node.localName === 'choice') ||
    (/^(head|trailer)$/.test(name) && !inLine);
  return node.childNodes.flatMap((child) => {
    if (child.nodeType === 3) return [child];
    if (child.nodeType !== 1 || silent(child.localName)) return [];
    return spokenNodes(child, inLine || /^[lp]$/.test(child.localName));
  });
}

/** The name that the earlier tool gives a speech after cleaning. */
const earlierName = (sp) =>
  within(sp, 'speaker')
    .map((speaker) =>
      textNodes(speaker)
        .map(({ data }) => data)
        .join(' ')
        .trim()
        .replace(/\s+/g, '-'),
    )
    .join('');

/** A label without its markup, and with the stroke as either letter. */
const bareName = (name) =>
  name
    .replaceAll('ſ', 's')
    .replaceAll('Ʋ', 'V')
    .replace(/[-\s▪]/g, '')
    .replace(/m|\u0304/g, 'n');

/** Whether a fault of the earlier tool spoils the name of a speech, or its choice of fragments. */
function isBadlyExtracted(sp) {
  const labels = within(sp, 'speaker');
  const markedUp = (label) =>
    /\S\0+\S/.test(
      textNodes(label)
        .map(({ data }) => data)
        .join('\0'),
    );
  const outsideLines = (node) =>
    node === sp || (!/^[lp]$/.test(node.localName) && outsideLines(node.parentNode));
  return (
    labels.length > 1 ||
    labels.some(
      (label) => /ſ/.test(label.textContent) || within(label, 'g', 'gap').length > 0 || markedUp(label),
    ) ||
    within(sp, 'stage').some((stage) => within(stage, 'l', 'p').length > 0) ||
    spokenNodes(sp).some((node) => /\w/.test(node.data) && outsideLines(node.parentNode))
  );
}

const isBadlyCleaned = (xml) =>
  /<ns0:(gap|pb|stage|note|bibl|floatingText|fw|choice|expan)\b|cmbAbbrStroke|&amp;c|EOLhyphen" \/>(<[^>]*>)* /.test(
    xml,
  );

describe('speeches, on the TCP plays', () => {
  const ours = {};
  const spoiled = new Set();
  const isSound = (key) => !spoiled.has(key.replace(/-\d+ (.*)/, (_, name) => ` ${bareName(name)}`));
  let speeches, dictionary;

  before(async () => {
    const plays = corpus('tcp/plays');
    dictionary = corpus('tcp/dictionaries/standardizer_dictionary.txt');
    ours.extract = await run('speech-extract', undefined, { plays });
    ours.clean = await run('speech-clean', ours.extract);
    ours.translate = await run('speech-translate', ours.clean, { dictionary });
    speeches = namesIn('plays', '.xml').flatMap((name) =>
      within(parseXmlDocument(read('plays', name)), 'sp').map((sp) => ({ play: name.slice(0, -4), sp })),
    );
    for (const { play, sp } of speeches.filter((each) => isBadlyExtracted(each.sp))) {
      const [own] = within(sp, 'speaker');
      for (const name of [earlierName(sp), own?.textContent ?? '']) spoiled.add(`${play} ${bareName(name)}`);
    }
  });

  it('gives the same rows in one run as in three', async () => {
    const together = await run('speeches', undefined, { plays: corpus('tcp/plays'), dictionary });
    expect(linesOf(together)).to.deep.equal(linesOf(ours.translate));
  });

  /** Calls `visit` for each word of rows, with its play. */
  function eachWord(rows, visit) {
    for (const [code, , ...words] of linesOf(rows).map((row) => row.split(' '))) {
      for (const word of words) visit(code.replace(/-\d+$/, ''), word);
    }
  }

  it('keeps every word that stands whole in the text of a speech', () => {
    const spoken = new Map();
    for (const { play, sp } of speeches) {
      for (const node of spokenNodes(sp)) {
        const edge = (sibling) => (!sibling && /^[lp]$/.test(node.parentNode.localName) ? ' ' : '#');
        const text = edge(node.previousSibling) + node.data.toLowerCase() + edge(node.nextSibling);
        for (const [, word] of text.replaceAll('ſ', 's').matchAll(/(?<=\s)\(?([a-z']+)[,.;:?!)]*(?=\s)/g)) {
          add(spoken, `${play} ${word}`);
        }
      }
    }
    const lostFrom = (rows) => {
      const left = new Map(spoken);
      eachWord(rows, (play, word) => add(left, `${play} ${word}`, -1));
      return [...left].filter(([, count]) => count > 0);
    };
    const lostEarlier = sum(lostFrom(expected('clean')));
    report(`${sum(spoken)} whole words; the earlier tool loses ${lostEarlier}`);
    expect(lostEarlier).to.be.above(sum(spoken) / 20);
    expect(lostFrom(ours.clean)).to.deep.equal([]);
  });

  it('has exactly as many letters as are spoken in each play', () => {
    const lettersIn = (text) => text.match(/[a-z]/gi)?.length ?? 0;
    const [spoken, kept] = [new Map(), new Map()];
    for (const { play, sp } of speeches) {
      const text = spokenNodes(sp)
        .map((node) => (node.parentNode.getAttribute('ref') === 'char:cmbAbbrStroke' ? 'n' : node.data))
        .join('');
      const spelled = text
        .replace(/&c(?!\p{L})/giu, 'etc')
        .replaceAll('&', 'and')
        .replace(/[æœ]/gi, 'ae');
      add(spoken, play, lettersIn(spelled.replaceAll('Ʋ', 'V').normalize('NFKD')));
    }
    eachWord(ours.clean, (play, word) => add(kept, play, lettersIn(word)));
    report(`${sum(spoken)} letters`);
    expect(kept).to.deep.equal(spoken);
  });

  /** Compares the earlier tool's rows with ours, except those that one of its faults touches. */
  function compare(stage, isFaulty) {
    const [actual, reference] = [rowsOf(ours[stage]), rowsOf(expected(stage))];
    const sound = [...reference].filter(([key]) => isSound(key) && !isFaulty(key));
    report(`${stage}: ${sound.length} of ${reference.size} rows are free of its faults`);
    expect(sound.length).to.be.above(reference.size / 3);
    for (const [key, row] of sound) expect(actual.get(key), key).to.equal(row);
    const keys = new Set(sound.map(([key]) => key));
    expect([...actual.keys()].filter((key) => keys.has(key))).to.deep.equal([...keys]);
  }

  it('extracts the rows of the earlier tool', () => compare('extract', () => false));

  it('joins a word whose halves stand on two lines of the file', () => {
    expect(rowsOf(ours.clean).get('A07004-1 tam.')).to.include(' to cheere vp zenocrate pray thee ');
  });

  it('cleans them as it does', () => {
    const fragments = rowsOf(ours.extract);
    compare('clean', (key) => isBadlyCleaned(fragments.get(key)));
  });

  it('cleans as it does each fragment that is free of its faults, in all other rows too', async () => {
    const unread = rowsOf(expected('clean'));
    const fragments = [...rowsOf(ours.extract)]
      .filter(([key]) => unread.has(key) && isSound(key))
      .flatMap(([key, row]) =>
        row
          .split('\t')
          .slice(2)
          .map((xml) => ({ key, xml })),
      )
      .filter(({ xml }) => !isBadlyCleaned(xml));
    const cleaned = linesOf(
      await run('speech-clean', fragments.map(({ xml }, n) => `a\t${n}\t${xml}\n`).join('')),
    );
    report(`${fragments.length} fragments`);
    expect(fragments.length).to.be.above(speeches.length);
    for (const [n, { key }] of fragments.entries()) {
      const words = cleaned[n].slice(`a ${n}`.length);
      const start = unread.get(key).indexOf(words);
      expect(start, `${key}:${words}`).to.be.at.least(0);
      unread.set(key, unread.get(key).slice(start + words.length));
    }
  });

  it('translates its cleaned rows as it does, but for phrases and modern verb endings', async () => {
    const entries = linesOf(readFileSync(dictionary, 'utf8')).filter((line) => !line.startsWith('#'));
    const words = entries.map((line) => line.trim().split(':')).filter(([old]) => !old.includes(','));
    // What it makes of the dictionary: the last entry for a word wins, whatever its class.
    const project = createProject({
      'words.txt': words.map(([old, modern]) => `${old}:${modern}\n`).join(''),
    });
    const translated = await run('speech-translate', expected('clean'), {
      dictionary: project.path('words.txt'),
    });
    expect(linesOf(translated)).to.deep.equal(linesOf(expected('translate')));

    const [fragments, cleaned] = [rowsOf(ours.extract), rowsOf(ours.clean)];
    const missed = entries
      .filter((line) => /^[^:]*,|:2\s*$/.test(line))
      .map((line) => ` ${line.split(':')[0].replaceAll(',', ' ')} `);
    compare('translate', (key) => {
      const text = `${cleaned.get(key)} `.replace(/ +/g, ' ');
      return isBadlyCleaned(fragments.get(key)) || missed.some((old) => text.includes(old));
    });
  });

  it('cleans the rows that the earlier tool extracted', async () => {
    const [cleaned, own] = [rowsOf(await run('speech-clean', expected('extract'))), rowsOf(ours.clean)];
    const sound = [...rowsOf(expected('extract')).keys()].filter(isSound);
    expect(sound).not.to.be.empty;
    for (const key of sound) expect(cleaned.get(key), key).to.equal(own.get(key));
  });

  it('modernizes every hath, and none when it preserves endings', async () => {
    const count = (rows) => rows.match(/ hath(?=\s)/g)?.length ?? 0;
    expect(count(ours.translate)).to.equal(0);
    const preserved = await run('speech-translate', ours.clean, { dictionary, preserve: true });
    expect(count(preserved)).to.equal(count(ours.clean)).and.to.be.above(0);
  });

  it('spells characters as the VEP table does, when that is given', async () => {
    const replacements = corpus('tcp/dictionaries/unicode-to-ascii.json');
    const table = Object.entries(JSON.parse(readFileSync(replacements, 'utf8'))).filter(
      ([from]) => from === from.normalize(),
    );
    const rowWith = (side) => `a b ${table.map((entry) => `x${entry[side]}x`).join(' ')}\n`;
    expect(await run('speech-clean', rowWith(0), { replacements })).to.equal(
      await run('speech-clean', rowWith(1)),
    );
  });

  it('separates and merges every row', async () => {
    const folder = createProject().path('a_b');
    await run('speech-separate', ours.translate, { directory: folder });
    const files = readdirSync(folder);
    expect(new Set(files.map((name) => name.toLowerCase())).size).to.equal(files.length);
    const merged = await run('speech-merge', undefined, { parts: folder });
    expect(linesOf(merged).sort()).to.deep.equal(linesOf(ours.translate).sort());
  });

  it('proposes a table of speakers that it reads back, with one character for the labels of Flamineo', async () => {
    const plays = corpus('tcp/plays');
    const project = createProject({ 'speakers.csv': await run('speech-labels', undefined, { plays }) });
    const result = await project.run('speech-counts', {
      parameters: { plays, speakers: 'speakers.csv', format: 'json' },
    });
    const [counts] = resultOf(result);
    report(`${linesOf(ours.extract).length} labels become ${counts.length} characters`);
    expect(result.diagnostics.filter(({ severity }) => severity !== 'info')).to.deep.equal([]);
    const labelled = speeches.filter(
      ({ play, sp }) => play === 'A14875' && /^(FL\.|FLA[,.:]|FLAM\.)$/.test(earlierName(sp)),
    );
    expect(counts.find(({ character }) => character === 'FLAM.').speeches).to.equal(labelled.length);
  });

  it('lists the plays of the VEP table', async () => {
    const listing = await run('speech-listing', read('VEP_metadata.csv'));
    expect(listing).to.equal(read('expected/VEP_metadata.list.txt'));
  });
});
