import { defineStep, Document, foldParameters, LEGACY_NS, option, z } from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { ANY, ANY_SEQUENCE } from '../xproc/ports.js';
import { delegate, only } from './delegate.js';
import { PARAMETERS } from './ports.js';

export const xslt = defineStep({
  name: 'xslt',
  namespace: LEGACY_NS.p1,
  description: 'Applies an XSLT stylesheet; its results are XML whatever xsl:output says',
  costly: true,
  inputs: { source: ANY_SEQUENCE, stylesheet: ANY, parameters: PARAMETERS },
  outputs: { result: ANY_SEQUENCE, secondary: ANY_SEQUENCE },
  options: z.object({
    'initial-mode': option.qname().optional().describe('The mode to start in'),
    'template-name': option.qname().optional().describe('The named template to start with'),
    'output-base-uri': option.path().optional().describe('The base URI of the results'),
    version: z.string().optional().describe('The XSLT version'),
  }),
  // Only the first document is transformed. The others are there for collection().
  run({ source, stylesheet, parameters }, options, context) {
    checkVersion(options.version, source);
    return context.transform({
      stylesheet,
      sources: source,
      selection: source.slice(0, 1),
      globalContextItem: source[0]?.value,
      parameters: foldParameters(parameters),
      initialMode: options['initial-mode'],
      templateName: options['template-name'],
      outputBaseUri: options['output-base-uri'],
      ignoreOutput: true,
      ownParametersOnly: true,
    });
  },
});

function checkVersion(version: string | undefined, sources: readonly Document[]): void {
  if (version === undefined) return;
  if (![1, 2, 3].includes(Number(version))) {
    throw stepError('XC0038', `there is no XSLT ${version}`, { help: 'choose from: 1.0, 2.0, 3.0' });
  }
  if (Number(version) === 1 && sources.length > 1) {
    throw stepError('XC0039', `XSLT 1.0 takes one document, not ${sources.length}`, {
      help: 'leave out the version option',
    });
  }
}

export const xquery = defineStep({
  name: 'xquery',
  namespace: LEGACY_NS.p1,
  description: 'Runs an XQuery',
  inputs: { source: ANY_SEQUENCE, query: ANY, parameters: PARAMETERS },
  outputs: { result: ANY_SEQUENCE },
  async run({ source, query, parameters }, _, context) {
    // The query is the text of any wrapper: c:query, or the c:data that p:data makes.
    const text = Document.text(query.text, { baseUri: query.baseUri });
    const options = { parameters: { parameters: foldParameters(parameters) } };
    const result = (await delegate('xquery', { source, query: text }, options, context))('result');
    if (result.every(({ kind }) => kind === 'xml')) return { result };
    throw stepError('XC0057', 'in XProc 1.0, a query must give elements or documents', {
      help: 'wrap its result in an element',
    });
  },
});

export const validateWithSchematron = defineStep({
  name: 'validate-with-schematron',
  namespace: LEGACY_NS.p1,
  description: 'Validates a document with Schematron, by default in all phases',
  inputs: { source: ANY, schema: ANY, parameters: PARAMETERS },
  outputs: { result: ANY, report: ANY_SEQUENCE },
  options: z.object({
    phase: z.string().default('#ALL').describe('The phase to validate in'),
    'assert-valid': z.boolean().default(true).describe('Whether an invalid document is an error'),
  }),
  async run({ source, schema, parameters }, options, context) {
    const given = { ...options, parameters: { parameters: foldParameters(parameters) } };
    const read = await delegate('validate-with-schematron', { source, schema }, given, context);
    return { result: only(read('result')), report: read('report') };
  },
});
