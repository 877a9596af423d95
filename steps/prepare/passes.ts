import { defineStep, z, type DefinedStep } from '../../engine/public.js';
import { inTeiNamespace, passes, profileFor, profileOption, type Pass } from '../../tei/index.js';

// The single passes of prepare-text, for pipelines that want TEI with only some of them made.

export const markAntilabesStep = definePass(
  'mark-antilabes',
  'Gives the parts of a verse that a join shares between speakers the attribute part: I, M or F',
  passes.markAntilabes,
);

export const normalizeCharactersStep = definePass(
  'normalize-characters',
  "Replaces the characters and glyphs that the profile's tables list",
  passes.normalizeCharacters,
);

export const tidyPunctuationStep = definePass(
  'tidy-punctuation',
  'Removes white space after opening and before closing punctuation, as the profile lists it',
  passes.tidyPunctuation,
);

export const proseToLinesStep = definePass(
  'prose-to-lines',
  'Cuts paragraphs into numbered lines at the milestones that the profile names, so that prose can be collated',
  passes.proseToLines,
);

export const markChangesStep = definePass(
  'mark-changes',
  'Prepares the inline apparatus: the first layer of the text, with each later change in brackets',
  passes.markChanges,
);

export const markReadingsStep = definePass(
  'mark-readings',
  'Prepares the critical apparatus: each app becomes its lemma, followed by an entry that the edits leave alone',
  passes.markReadings,
);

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
  async run({ source }, { state, ...options }, context) {
    const profile = await profileFor(context, options.profile, source);
    return {
      result: passes.applyEdits(inTeiNamespace(source), profile, (problem) => context.warn(problem), {
        state,
      }),
    };
  },
});

function definePass(name: string, description: string, pass: Pass): DefinedStep {
  return defineStep({
    name,
    description,
    inputs: { source: 'xml' },
    outputs: { result: 'xml' },
    options: z.object({ profile: profileOption }),
    async run({ source }, options, context) {
      const profile = await profileFor(context, options.profile, source);
      return { result: pass(inTeiNamespace(source), profile, (problem) => context.warn(problem)) };
    },
  });
}
