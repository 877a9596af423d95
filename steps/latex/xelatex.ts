import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineStep, Document, PeciaError, type Problem } from '../../engine/public.js';
import { runProgram, type Outcome } from '../toolkit.js';
import { gatherFiles } from './tex-files.js';
import { TexReads } from './tex-reads.js';
import { errorIn, TEX_PACKAGES, unhyphenatedIn, warningsIn } from './tex-log.js';

const JOB = 'edition';

/** Apparatus, page breaks and line numbers depend on each other; a long text may take several runs to settle. */
const MAX_RUNS = 8;

const install = `install TeX Live with XeTeX and reledmac; on Debian or Ubuntu: apt install ${TEX_PACKAGES}`;

const env = {
  // A fixed date also fixes the PDF's id and the names of its font subsets.
  SOURCE_DATE_EPOCH: '0',
  FORCE_SOURCE_DATE: '1',
  TZ: 'UTC',
  // TeX writes only into its working folder.
  openout_any: 'p',
  MKTEXTFM: '0',
  max_print_line: '10000',
  buf_size: '5000000',
};

export const xelatex = defineStep({
  name: 'xelatex',
  description: 'Compiles LaTeX to PDF with XeLaTeX, as often as its line numbers and references need',
  costly: true,
  inputs: { source: { contentTypes: 'text' } },
  outputs: { result: { contentTypes: 'application/pdf' } },
  async run({ source }, _, context) {
    const { baseUri, properties } = source;
    const located = (problem: Problem): Problem => ({ ...problem, location: { uri: baseUri } });
    const cwd = context.temporaryFolder();
    const run = (command: string, ...args: string[]): Promise<Outcome> =>
      runProgram({ command, install }, { args, cwd, env });
    if (!/\\documentclass|\\input/.test(source.text)) throw new PeciaError(located(NO_PREAMBLE));
    writeFileSync(join(cwd, `${JOB}.tex`), gatherFiles(source.text, baseUri, cwd, context));

    const reads = new TexReads(
      join(cwd, `${JOB}.fls`),
      async (...args) => (await run('kpsewhich', ...args)).output,
    );
    const states = new Set([stateOf(cwd)]);
    let [log, hasSettled] = ['', false];
    for (let runs = 0; runs < MAX_RUNS && !hasSettled; runs++) {
      const before = stateOf(cwd);
      const { status, output } = await run('xelatex', ...XELATEX_FLAGS, `${JOB}.tex`);
      const foreign = await reads.foreignFile();
      if (foreign !== undefined) throw new PeciaError(located(foreignRead(foreign)));
      log = existsSync(join(cwd, `${JOB}.log`)) ? readFileSync(join(cwd, `${JOB}.log`), 'utf8') : output;
      if (status !== 0) throw new PeciaError(located(errorIn(log)));
      const after = stateOf(cwd);
      hasSettled = after === before;
      if (states.has(after)) break;
      states.add(after);
    }
    if (!hasSettled) context.warn(located(UNSETTLED));
    for (const warning of warningsIn(log)) context.warn(located(warning));
    for (const language of unhyphenatedIn(log)) {
      context.info(
        `TeX has no hyphenation patterns for ${language}, so no word is divided; install its texlive-lang package`,
      );
    }

    if (!existsSync(join(cwd, `${JOB}.xdv`))) throw new PeciaError(located(NO_PAGES));
    const { status, output } = await run('xdvipdfmx', '-q', '-E', `${JOB}.xdv`);
    if (status !== 0) {
      throw new PeciaError(
        located({ code: 'tex-error', message: `xdvipdfmx failed: ${output.trim().slice(-300)}` }),
      );
    }
    const pdf = readFileSync(join(cwd, `${JOB}.pdf`));
    return { result: Document.binary(pdf, { contentType: 'application/pdf', baseUri, properties }) };
  },
});

/** Only the last run's pages are wanted, so they are made into a PDF once, by xdvipdfmx. */
const XELATEX_FLAGS = [
  '-no-shell-escape',
  '-no-pdf',
  '-recorder',
  '-interaction=nonstopmode',
  '-halt-on-error',
  '-file-line-error',
];

const NO_PREAMBLE: Problem = {
  code: 'tex-error',
  message: 'this LaTeX has no preamble, so it cannot be compiled by itself',
  help: 'leave "standalone-document" on, or compile the file that includes this one',
};

const NO_PAGES: Problem = { code: 'tex-error', message: 'there is nothing to print, so TeX made no page' };

const UNSETTLED: Problem = {
  code: 'unsettled-pages',
  message: 'the page breaks change from run to run, so some line numbers may be wrong',
  help: 'a slightly different font-size, or a shorter note, usually settles them',
};

/** Such a read would escape the cache and `--root`. */
function foreignRead(path: string): Problem {
  return {
    code: 'tex-foreign-file',
    message: `TeX read "${path}", which pecia did not give it, so the PDF is discarded`,
    help: 'name the file in braces and without a macro, as in \\input{notes} or \\includegraphics{map.png}',
  };
}

/** A digest of what one run leaves for the next: labels, and reledmac's lists of lines. */
function stateOf(folder: string): string {
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort()) {
    if (!/\.(log|fls|xdv|pdf|png|jpe?g|tex)$/.test(name))
      hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}
