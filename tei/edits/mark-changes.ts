import { descendants, lexicalName, withChildren, type XmlDocument } from '../../engine/index.js';
import { toParallelSegmentation } from '../apparatus/linking.js';
import { isTei } from '../tei.js';
import { Entries } from './notation/entries.js';
import { Notation } from './notation/notation.js';
import { standOff } from './notation/stand-off.js';
import { Wording } from './notation/wording.js';
import { findInterventions } from './interventions.js';
import { wrapSpans } from './spans.js';
import { counting, type Warn } from '../warn.js';
import type { Profile } from '../profile/schema.js';

/** The first layer of a text, with each later change in brackets. */
export function markChanges(source: XmlDocument, profile: Profile, warn: Warn): XmlDocument {
  const document = toParallelSegmentation(source, warn);
  counting(warn, (report) => reportUndisplayed(document, profile, report));
  const interventions = findInterventions(document, profile, warn);
  const wording = new Wording(profile, interventions, warn);
  const entries = new Entries(profile);
  const notation = new Notation(profile, wording, entries, standOff(interventions, entries, wording));

  // One kind at a time, since a passage may be both added and deleted.
  const wrapped = ['delSpan', 'addSpan'].reduce(
    (each, kind) =>
      wrapSpans(
        each,
        interventions.spans.filter(({ marker }) => isTei(marker, kind)),
        (run, { marker }) => notation.span(marker, run),
      ),
    document,
  );
  return entries.link(withChildren(wrapped, notation.show(wrapped.children)));
}

function reportUndisplayed(document: XmlDocument, { apparatus }: Profile, report: Warn): void {
  for (const element of descendants(document).filter(apparatus.undisplayed)) {
    report({
      code: 'no-display',
      message: `the apparatus has no notation for <${lexicalName(element.name)}>, and shows only its text`,
      location: element.location,
      help: 'if it changes the wording, encode that with add, del or subst; if not, take it off apparatus.undisplayed in the profile',
    });
  }
}
