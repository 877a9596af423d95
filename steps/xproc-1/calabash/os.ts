import { pathToFileURL } from 'node:url';
import { asFolder, defineStep, LEGACY_NS } from '../../../engine/index.js';
import { XML } from '../../xproc/ports.js';
import { resultDocument } from '../../xproc/vocabulary.js';
import { delegate, only } from '../delegate.js';

export const info = defineStep({
  name: 'info',
  namespace: LEGACY_NS.pos,
  description: 'Describes the operating system',
  outputs: { result: XML },
  run: async (_inputs, _options, context) => ({
    result: only((await delegate('os-info', {}, {}, context))('result')),
  }),
});

export const cwd = defineStep({
  name: 'cwd',
  namespace: LEGACY_NS.pos,
  description: 'Gives the URI of the working folder',
  outputs: { result: XML },
  run(_inputs, _options, context) {
    context.volatile();
    return { result: resultDocument(asFolder(pathToFileURL(process.cwd()).href)) };
  },
});
