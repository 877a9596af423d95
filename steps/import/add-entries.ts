import {
  defineStep,
  descendants,
  option,
  PeciaError,
  z,
  type StepContext,
  type XmlDocument,
} from '../../engine/public.js';
import type { Span } from '../../tei/index.js';
import { requireTei } from './skeleton.js';
import { Findings, quoted, readLines } from './source.js';
import { ENTRY_KINDS, readEntries, type Entry, type EntryKind } from './text/entries.js';
import { EntryMarkup } from './text/markup.js';
import { NumberedText } from './text/numbered-text.js';
import { resolveEntries, type Passage } from './text/resolve.js';
import { weave } from './text/weave.js';

export const addEntries = defineStep({
  name: 'add-entries',
  description:
    'Adds variants, rejected readings and notes from text files to the lines L1, L2… of a TEI text',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    variants: option.path().optional().describe('Lines of the form: 12 (lemma) reading [A, B]'),
    rejected: option.path().optional().describe('Lines of the form: 12 (corrected) rejected'),
    notes: option.path().optional().describe('Lines of the form: 12 (words) The note.'),
    'base-witness': z.string().trim().min(1).default('base').describe('The siglum of the base text'),
  }),
  run({ source }, options, context) {
    const document = requireTei(source);
    const findings = new Findings();
    const files = ENTRY_KINDS.map((kind) => loadEntries(kind, options[kind], context, findings));
    const entries = files.flat();
    if (entries.length === 0) {
      findings.report(context);
      return { result: document };
    }
    const text = new NumberedText(document);
    if (text.lines.size === 0) {
      throw new PeciaError({
        code: 'no-lines',
        message: 'this text has no lines that an entry could name',
        location: { uri: source.baseUri },
        help: 'give each l or lb an id: xml:id="L1", xml:id="L2" and so on',
      });
    }
    const passages = files.flatMap((file) => resolveEntries(file, text, findings));
    refuseSecondCorrections(passages, document, text, findings);
    findings.report(context);
    return {
      result: weave(text.running, passages, new EntryMarkup(document, entries, options['base-witness'])),
    };
  },
});

/** A file that cannot be read does not hide the faults of the others. */
function loadEntries(
  kind: EntryKind,
  uri: string | undefined,
  context: StepContext,
  findings: Findings,
): Entry[] {
  if (uri === undefined) return [];
  try {
    return readEntries(kind, readLines(context.readText(uri), uri, findings), findings);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    findings.error(error.problem);
    return [];
  }
}

/** The manuscript had only one reading in the place of the corrected words. */
function refuseSecondCorrections(
  passages: readonly Passage[],
  document: XmlDocument,
  { running }: NumberedText,
  findings: Findings,
): void {
  const keyOf = ({ start, end }: Span): string => `${start}-${end}`;
  const spans = descendants(document, 'corr').flatMap((corr) => running.spanOf(corr) ?? []);
  const corrected = new Set(spans.map((span) => keyOf(running.trim(span))));
  for (const passage of passages.filter(({ kind }) => kind === 'rejected')) {
    for (const { lemma, line, location } of passage.entries.slice(corrected.has(keyOf(passage)) ? 0 : 1)) {
      findings.error({
        code: 'corrected-twice',
        message: `${quoted(lemma)} in line ${line} has a rejected reading already`,
        location,
        help: `for a second occurrence write (${lemma}#2); the reading of another manuscript is a variant`,
      });
    }
  }
}
