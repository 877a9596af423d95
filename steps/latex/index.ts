import type { StepCatalog } from '../../engine/index.js';

export const latexSteps: StepCatalog = {
  'select-stylesheet': async () => (await import('./select-stylesheet.js')).selectStylesheet,
  'prepare-print': async () => (await import('./prepare-print.js')).preparePrint,
  'render-latex': async () => (await import('./render-latex.js')).renderLatex,
  xelatex: async () => (await import('./xelatex.js')).xelatex,
};
