import { defineStep, z, type DefinedStep, type XmlDocument } from '../../engine/index.js';
import { inTeiNamespace } from '../../tei/tei.js';
import type { Warn } from '../../tei/warn.js';
import { loadProfile, profileOption, type Profile } from '../../tei/profile/load.js';

/** A step that makes one pass over a TEI document, and needs nothing but the profile for it. */
export function definePass(
  name: string,
  description: string,
  pass: (document: XmlDocument, profile: Profile, warn: Warn) => XmlDocument,
): DefinedStep {
  return defineStep({
    name,
    description,
    inputs: { source: 'xml' },
    outputs: { result: 'xml' },
    options: z.object({ profile: profileOption }),
    async run({ source }, options, context) {
      const profile = await loadProfile(context, options.profile);
      return { result: pass(inTeiNamespace(source), profile, (problem) => context.warn(problem)) };
    },
  });
}
