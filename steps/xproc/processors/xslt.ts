import { defineStep, NS, option, z } from '../../../engine/index.js';
import { inVersion } from './xslt-version.js';

export const xslt = defineStep({
  name: 'xslt',
  namespace: NS.p,
  description: 'Applies an XSLT stylesheet',
  costly: true,
  inputs: { source: { contentTypes: 'any', sequence: true }, stylesheet: { contentTypes: 'xml' } },
  outputs: {
    result: { contentTypes: 'any', sequence: true },
    secondary: { contentTypes: 'any', sequence: true, description: 'What xsl:result-document makes' },
  },
  options: z.object({
    parameters: option.parameters().describe('Stylesheet parameters'),
    'static-parameters': option.parameters().describe('Static stylesheet parameters'),
    'global-context-item': option.value('item()?').optional().describe('The context of global variables'),
    'populate-default-collection': z
      .boolean()
      .default(true)
      .describe('Whether collection() gives the sources'),
    'initial-mode': option.qname().optional().describe('The mode to start in'),
    'template-name': option.qname().optional().describe('The named template to start with'),
    'output-base-uri': option.path().optional().describe('The base URI of the results'),
    version: z.string().optional().describe('Start the stylesheet by the rules of XSLT 1.0, 2.0 or 3.0'),
  }),
  run: ({ source, stylesheet }, options, context) =>
    context.transform(
      inVersion(options.version, {
        stylesheet,
        sources: source,
        parameters: options.parameters,
        staticParameters: options['static-parameters'],
        globalContextItem: options['global-context-item'],
        populateDefaultCollection: options['populate-default-collection'],
        initialMode: options['initial-mode'],
        templateName: options['template-name'],
        outputBaseUri: options['output-base-uri'],
        version: options.version,
      }),
    ),
});
