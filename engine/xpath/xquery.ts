import type * as XQuery from '../xquery/index.js';

/** Only a run that needs the XQuery engine pays for loading it. */
export function xqueryEngine(): Promise<typeof XQuery> {
  return import('../xquery/index.js');
}
