import { NS, type StepCatalog, type StepLibrary } from '../engine/index.js';
import { dramaSteps } from './tables/index.js';
import { editionSteps } from './prepare/index.js';
import { fileSteps } from './files/index.js';
import { importSteps } from './import/index.js';
import { catalogueSteps } from './catalogue/index.js';
import { latexSteps } from './latex/index.js';
import { siteSteps } from './site/index.js';
import { validationSteps } from './validate/index.js';
import { legacySteps } from './xproc-1/index.js';
import { xprocSteps } from './xproc/index.js';
import { processorSteps } from './xproc/processors/index.js';

const peciaSteps: StepCatalog = {
  ...fileSteps,
  ...validationSteps,
  ...editionSteps,
  ...siteSteps,
  ...latexSteps,
  ...catalogueSteps,
  ...dramaSteps,
  ...importSteps,
};

export const builtInSteps: StepLibrary = new Map([
  [NS.pecia, peciaSteps],
  [NS.p, { ...xprocSteps, ...processorSteps }],
  ...legacySteps,
]);
