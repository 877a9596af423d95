import type { StepCatalog } from '../../engine/index.js';

export const editionSteps: StepCatalog = {
  'collect-witnesses': async () => (await import('./collect-witnesses.js')).collectWitnesses,
  'include-tei': async () => (await import('./include-tei.js')).includeTeiStep,
  'prepare-transcript': async () => (await import('./prepare-transcript.js')).prepareTranscriptStep,
  'prepare-text': async () => (await import('./prepare-text.js')).prepareTextStep,
  'plain-text': async () => (await import('./prepare-text.js')).plainTextStep,
  'mark-antilabes': async () => (await import('./passes.js')).markAntilabesStep,
  'normalize-characters': async () => (await import('./passes.js')).normalizeCharactersStep,
  'apply-edits': async () => (await import('./passes.js')).applyEditsStep,
  'tidy-punctuation': async () => (await import('./passes.js')).tidyPunctuationStep,
  'prose-to-lines': async () => (await import('./passes.js')).proseToLinesStep,
  'mark-changes': async () => (await import('./passes.js')).markChangesStep,
  'mark-readings': async () => (await import('./passes.js')).markReadingsStep,
};
