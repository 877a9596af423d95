import { hasDescendant, type XmlDocument } from '../../engine/index.js';
import { toParallelSegmentation } from '../../tei/apparatus/linking.js';
import { rewriteTei } from '../../tei/tei.js';
import { criticalEntry } from '../../tei/apparatus/entry.js';
import { Entries } from '../../tei/edits/notation/entries.js';
import { pecia } from '../../tei/text/generated.js';
import { Notation } from '../../tei/edits/notation/notation.js';
import { trim } from '../../tei/text/runs.js';
import { Wording } from '../../tei/edits/notation/wording.js';
import { chosenOf } from '../../tei/edits/alternatives.js';
import { findInterventions } from '../../tei/edits/interventions.js';
import type { Warn } from '../../tei/warn.js';
import { definePass } from './pass.js';
import type { Profile } from '../../tei/profile/load.js';

export const markReadingsStep = definePass(
  'mark-readings',
  'Prepares the critical apparatus: each app becomes its lemma, followed by an entry that the edits leave alone',
  markReadings,
);

function markReadings(source: XmlDocument, profile: Profile, warn: Warn): XmlDocument {
  if (!hasDescendant(source, 'app')) return source;
  const document = toParallelSegmentation(source, warn);
  // Faulty pointers of the genetic markup are for the steps that act on them to report.
  const wording = new Wording(
    profile,
    findInterventions(document, profile, () => undefined),
    warn,
  );
  const entries = new Entries(profile);
  const notation = new Notation(profile, wording, entries);
  return rewriteTei(document, {
    teiHeader: (header) => header,
    app(app, { children }) {
      const lemma = chosenOf(app, profile);
      const { before, visible, after } = trim(lemma ? children(lemma) : []);
      const marked =
        visible.length > 0 && entries.runs.mark(visible, (run) => pecia('lemma', { class: 'lemma' }, run));
      return [before, marked, criticalEntry(app, lemma, { profile, wording, notation }), after];
    },
  });
}
