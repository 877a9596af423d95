import { attributeOf, defineStep } from '../../engine/public.js';
import { includeTei } from '../../tei/index.js';

export const includeDescriptions = defineStep({
  name: 'include-descriptions',
  description: "Expands a driver's XIncludes, and warns where a fallback hides a missing file",
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  async run({ source }, _, context) {
    const result = await includeTei(source, context, {
      onFallback(include, uri, parent) {
        const isDescription = parent?.name.local === 'teiCorpus';
        const isLocal = uri.startsWith('file:');
        // Nearly every description includes a list of prefixes from the web, which print does not need.
        if (!isDescription && !isLocal) return;
        const href = attributeOf(include, 'href') ?? '';
        context.warn({
          code: isDescription ? 'missing-description' : 'missing-include',
          message: isDescription
            ? `the description "${href}" cannot be read, so the catalogue has no entry for it`
            : `"${href}" cannot be read, so its fallback is used`,
          location: include.location,
          help: isLocal
            ? 'check the path; it is relative to the file that includes it'
            : 'include a local copy, or run with --network',
        });
      },
    });
    return { result };
  },
});
