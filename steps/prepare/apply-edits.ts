import { createElement, defineStep, z, type XmlDocument } from '../../engine/index.js';
import { toParallelSegmentation } from '../../tei/apparatus/linking.js';
import { inTeiNamespace, isTei } from '../../tei/tei.js';
import { ABSENT, InlineEdits, type State } from '../../tei/edits/inline.js';
import { findInterventions } from '../../tei/edits/interventions.js';
import { outermost, wrapSpans } from '../../tei/edits/spans.js';
import { fillSlots, planMoves } from '../../tei/edits/transpositions.js';
import type { Warn } from '../../tei/warn.js';
import { loadProfile, profileOption, type Profile } from '../../tei/profile/load.js';

export const applyEditsStep = defineStep({
  name: 'apply-edits',
  description:
    'Carries out the additions, deletions and transpositions of a transcript, or takes them all back',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    profile: profileOption,
    state: z.enum(['last', 'first']).default('last').describe('The state of the text to give'),
  }),
  async run({ source }, { profile, state }, context) {
    const warn: Warn = (problem) => context.warn(problem);
    return { result: applyEdits(inTeiNamespace(source), await loadProfile(context, profile), warn, state) };
  },
});

/** One state of the text. A change whose pointers are faulty is reported and not carried out. */
function applyEdits(source: XmlDocument, profile: Profile, warn: Warn, state: State): XmlDocument {
  const document = toParallelSegmentation(source, warn);
  const interventions = findInterventions(document, profile, warn);
  const edits = new InlineEdits(profile, interventions, state);

  const absent = interventions.spans.filter(({ marker }) => isTei(marker, 'delSpan') === edits.holds(marker));
  const wrapped = wrapSpans(document, outermost(absent), (run) => createElement(ABSENT, [], run));
  const moves = planMoves(
    interventions.transpositions.filter(({ transpose }) => edits.holds(transpose)),
    warn,
  );
  return fillSlots(edits.apply(wrapped, moves), moves);
}
