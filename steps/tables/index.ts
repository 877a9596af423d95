import type { StepCatalog } from '../../engine/index.js';

export const dramaSteps: StepCatalog = {
  'tabulate-characters': async () => (await import('./tabulate-characters.js')).tabulateCharacters,
  'tabulate-narrative': async () => (await import('./tabulate-narrative.js')).tabulateNarrative,
  'select-plays': async () => (await import('./select-plays.js')).selectPlays,
  'list-plays': async () => (await import('./list-plays.js')).listPlays,
  'extract-parts': async () => (await import('./extract-parts.js')).extractParts,
  'format-parts': async () => (await import('./format-parts.js')).formatParts,
  'clean-parts': async () => (await import('./clean-parts.js')).cleanParts,
  'count-parts': async () => (await import('./count-parts.js')).countParts,
  'propose-speakers': async () => (await import('./propose-speakers.js')).proposeSpeakers,
  'join-tables': async () => (await import('./join-tables.js')).joinTables,
  'translate-rows': async () => (await import('./translate-rows.js')).translateRows,
  'separate-rows': async () => (await import('./separate-rows.js')).separateRows,
  'merge-rows': async () => (await import('./merge-rows.js')).mergeRows,
  'list-characters': async () => (await import('./list-characters.js')).listCharacters,
};
