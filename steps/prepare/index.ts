import type { StepCatalog } from '../../engine/index.js';

export const editionSteps: StepCatalog = {
  'collect-witnesses': async () => (await import('./collect-witnesses.js')).collectWitnesses,
  'include-tei': async () => (await import('./include-tei.js')).includeTeiStep,
  'prepare-transcript': async () => (await import('./prepare-transcript.js')).prepareTranscriptStep,
  'mark-antilabes': async () => (await import('./mark-antilabes.js')).markAntilabesStep,
  'normalize-characters': async () => (await import('./normalize-characters.js')).normalizeCharactersStep,
  'apply-edits': async () => (await import('./apply-edits.js')).applyEditsStep,
  'tidy-punctuation': async () => (await import('./tidy-punctuation.js')).tidyPunctuationStep,
  'prose-to-lines': async () => (await import('./prose-to-lines.js')).proseToLinesStep,
  'mark-changes': async () => (await import('./mark-changes.js')).markChangesStep,
  'mark-readings': async () => (await import('./mark-readings.js')).markReadingsStep,
};
