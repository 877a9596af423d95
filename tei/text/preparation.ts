import type { Terms } from '../labels/labels.js';
import type { Edition } from '../pointers/edition.js';
import type { Profile } from '../profile/schema.js';
import type { Warn } from '../warn.js';
import type { Has } from './survey.js';
import type { ViewSettings } from './view.js';

/** What every pass of `prepareText` knows. */
export interface Preparation extends ViewSettings {
  readonly profile: Profile;
  readonly edition: Edition;
  readonly terms: Terms;
  /** The children of a `choice` that make the text, best first. */
  readonly choice: readonly string[];
  /** Whether the diplomatic view was asked for, so that nothing is expanded or respelt. */
  readonly asWritten: boolean;
  /** Whether the source is printed, so that a `space` in it is layout. */
  readonly inPrint: boolean;
  /** Most passes have nothing to do in most texts. */
  readonly has: Has;
  readonly warn: Warn;
  /** Like `warn`, for what is told once in a run, with a count. The message must not depend on the place. */
  readonly report: Warn;
}
