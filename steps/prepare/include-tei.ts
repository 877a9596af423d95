import { defineStep } from '../../engine/public.js';
import { includeTei } from '../../tei/index.js';

export const includeTeiStep = defineStep({
  name: 'include-tei',
  description: "Expands a TEI document's XIncludes, and warns of those from the web that cannot be had",
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  async run({ source }, _, context) {
    return {
      result: await includeTei(source, context, { onUnreachable: (problem) => context.warn(problem) }),
    };
  },
});
