import { createElement, type XmlDocument } from '../../engine/index.js';
import { toParallelSegmentation } from '../apparatus/linking.js';
import type { Profile } from '../profile/schema.js';
import { isTei } from '../tei.js';
import type { Warn } from '../warn.js';
import { ABSENT, InlineEdits, type EditOptions } from './inline.js';
import { findInterventions } from './interventions.js';
import { outermost, wrapSpans } from './spans.js';
import { fillSlots, planMoves } from './transpositions.js';

/** One state of the text. A change whose pointers are faulty is reported and not carried out. */
export function applyEdits(
  source: XmlDocument,
  profile: Profile,
  warn: Warn,
  options: EditOptions,
): XmlDocument {
  const document = options.leavesRest ? source : toParallelSegmentation(source, warn);
  const interventions = findInterventions(document, profile, warn);
  const edits = new InlineEdits(profile, interventions, options);

  const absent = interventions.spans.filter(({ marker }) => isTei(marker, 'delSpan') === edits.holds(marker));
  const wrapped = wrapSpans(document, outermost(absent), (run) => createElement(ABSENT, [], run));
  const moves = planMoves(
    interventions.transpositions.filter(({ transpose }) => edits.holds(transpose)),
    warn,
  );
  return fillSlots(edits.apply(wrapped, moves), moves);
}
