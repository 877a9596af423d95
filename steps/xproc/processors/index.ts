import type { StepCatalog } from '../../../engine/index.js';

export const processorSteps: StepCatalog = {
  'validate-with-dtd': async () => (await import('./validate-with-dtd.js')).validateWithDtd,
  'validate-with-json-schema': async () =>
    (await import('./validate-with-json-schema.js')).validateWithJsonSchema,
  'validate-with-relax-ng': async () => (await import('./validate-with-relax-ng.js')).validateWithRelaxNg,
  'validate-with-schematron': async () =>
    (await import('./validate-with-schematron.js')).validateWithSchematron,
  'validate-with-xml-schema': async () =>
    (await import('./validate-with-xml-schema.js')).validateWithXmlSchema,
  xinclude: async () => (await import('./xinclude.js')).xinclude,
  xquery: async () => (await import('./xquery.js')).xquery,
  xslt: async () => (await import('./xslt.js')).xslt,
};
