import { z } from '../../engine/index.js';
import type { ProfileSyntax } from '../edition/profile/syntax.js';

/** The `site` section of a profile. */
export function siteProfile({ elements }: ProfileSyntax) {
  return z.strictObject({ fragments: elements() }).prefault({});
}
