import {
  descendants,
  lexicalName,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { toParallelSegmentation } from '../../tei/apparatus/linking.js';
import { isTei } from '../../tei/tei.js';
import { Entries } from '../../tei/edits/notation/entries.js';
import { Notation } from '../../tei/edits/notation/notation.js';
import { standOff } from '../../tei/edits/notation/stand-off.js';
import { Wording } from '../../tei/edits/notation/wording.js';
import { findInterventions } from '../../tei/edits/interventions.js';
import { wrapSpans } from '../../tei/edits/spans.js';
import type { Warn } from '../../tei/warn.js';
import { definePass } from './pass.js';
import type { Profile } from '../../tei/profile/load.js';

export const markChangesStep = definePass(
  'mark-changes',
  'Prepares the inline apparatus: the first layer of the text, with each later change in brackets',
  markChanges,
);

function markChanges(source: XmlDocument, profile: Profile, warn: Warn): XmlDocument {
  const document = toParallelSegmentation(source, warn);
  reportUndisplayed(document, profile, warn);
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

function reportUndisplayed(document: XmlDocument, { apparatus }: Profile, warn: Warn): void {
  const byName = new Map<string, { first: XmlElement; count: number }>();
  for (const element of descendants(document).filter(apparatus.undisplayed)) {
    const name = lexicalName(element.name);
    const { first = element, count = 0 } = byName.get(name) ?? {};
    byName.set(name, { first, count: count + 1 });
  }
  for (const [name, { first, count }] of byName) {
    warn({
      code: 'no-display',
      message: `the apparatus has no notation for <${name}>, and shows only its text${count > 1 ? ` (${count} times in this file)` : ''}`,
      location: first.location,
      help: 'if it changes the wording, encode that with add, del or subst; if not, take it off apparatus.undisplayed in the profile',
    });
  }
}
