import { childElements, hasDescendant, type XmlDocument, type XmlElement } from '../../engine/index.js';
import { lemmaOf } from '../edits/alternatives.js';
import { Edition } from '../pointers/edition.js';
import type { Profile } from '../profile/schema.js';
import { rewriteTei } from '../tei.js';
import { isPecia, pecia } from '../text/generated.js';
import { preparePassage } from '../text/prepare.js';
import { Runs, trim } from '../text/runs.js';
import type { Warn } from '../warn.js';
import { toParallelSegmentation } from './linking.js';

const AS_ON_THE_SITE = { view: 'diplomatic', lines: 'joined', edits: 'applied' } as const;

/** Replaces each `app` by its lemma and its composed entry, and leaves all the rest of the text as it is. */
export function markReadings(source: XmlDocument, profile: Profile, warn: Warn): XmlDocument {
  if (!hasDescendant(source, 'app')) return source;
  const document = toParallelSegmentation(source, warn);
  const edition = new Edition(document);
  const runs = new Runs(profile);
  return rewriteTei(document, {
    teiHeader: (header) => header,
    listApp: (list) => list,
    app(app, { children }) {
      const lemma = lemmaOf(app, profile);
      const { before, visible, after } = trim(lemma ? children(lemma) : []);
      const marked =
        visible.length > 0 && runs.mark(visible, (run) => pecia('lemma', { class: 'lemma' }, run));
      // The text around it is prepared by a later step, which reports what is amiss.
      const prepared = preparePassage(
        app,
        edition,
        { profile, usual: AS_ON_THE_SITE },
        { warn: () => undefined },
      );
      const entry = lastEntryIn(prepared);
      return [before, marked, entry && rewriteTei(entry, { rdg: () => undefined }), after];
    },
  });
}

/** That of the outermost `app`, which follows those of any in its lemma. */
function lastEntryIn(element: XmlElement): XmlElement | undefined {
  if (isPecia(element, 'entry')) return element;
  return childElements(element)
    .map(lastEntryIn)
    .findLast((entry) => entry !== undefined);
}
