import { createElement, defineStep, z, type XmlDocument, type XmlElement } from '../../engine/index.js';
import { inTeiNamespace, isTei } from '../tei/tei.js';
import { ABSENT, InlineEdits, type State } from './edits/inline.js';
import { findInterventions } from './edits/interventions.js';
import { outermost, wrapSpans } from './edits/spans.js';
import { fillSlots, planMoves } from './edits/transpositions.js';
import type { Warn } from './pass.js';
import { loadProfile, profileOption, type Profile } from './profile.js';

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
export function applyEdits(
  document: XmlDocument,
  profile: Profile,
  warn: Warn,
  state: State = 'last',
): XmlDocument {
  const { spans, transpositions, isCancelled, isUndone } = findInterventions(document, profile, warn);
  const holds = (change: XmlElement): boolean =>
    !isCancelled(change) && (state === 'last' || profile.edits.instant(change));

  const absent = spans.filter(({ marker }) => isTei(marker, 'delSpan') === holds(marker));
  const wrapped = wrapSpans(document, outermost(absent), (run) => createElement(ABSENT, [], run));

  const moves = planMoves(
    transpositions.filter(({ transpose }) => holds(transpose)),
    warn,
  );
  const edits = new InlineEdits({ profile, state, moves, holds, isCancelled, isUndone });
  return fillSlots(edits.apply(wrapped), moves);
}
