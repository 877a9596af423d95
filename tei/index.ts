// pecia/tei: what TEI means, for the bundled steps and for an edition's own. Every name here is a promise to users.

export { inTeiNamespace, isTei, rewriteTei, tei, TEI_NAMESPACE, type TeiElement } from './tei.js';
export { includeTei } from './include.js';

export { profileFor, profileOption } from './profile/load.js';
export type { Profile } from './profile/schema.js';

export { preparePassage, prepareText, type PrepareOptions } from './text/prepare.js';
export { viewOption, type View, type ViewSettings } from './text/view.js';
export { passes, type Pass } from './edits/passes.js';

export { BLOCK_EDGE, isAside, plainLine, plainText } from './text/plain-text.js';
export { indexAt, RunningText, type Insertion, type Span } from './text/running-text.js';
export { holdsOnlyElements, isBlock } from './vocabulary/roles.js';
export { extentOf, type Extent } from './signs/gaps.js';
export { markOf, type Marks } from './text/marks.js';
export { isGenerated, isPecia, pecia } from './text/generated.js';
export { directionOf, hasRightToLeft } from './text/direction.js';
export { isVisible } from './text/runs.js';
export { apparatusTerms } from './labels/labels.js';

export { Edition } from './pointers/edition.js';
export { isNumbered, withLineNumber } from './numbering/line-numbers.js';
export { witnessOf, type Idno, type Witness } from './metadata/witness.js';
export { labelsFor, type Labels } from './labels/site.js';
