import { defineStep, LEGACY_NS, option, z } from '../../../engine/index.js';
import { ANY } from '../../xproc/ports.js';

export const setBaseUri = defineStep({
  name: 'set-base-uri',
  namespace: LEGACY_NS.pxp,
  description: 'Gives a document another base URI',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({ uri: option.path().describe('The new base URI') }),
  run: ({ source }, { uri }) => ({ result: source.with({ baseUri: uri }) }),
});
