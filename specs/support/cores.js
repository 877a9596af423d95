import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';

/** Has the machine seem to have `count` cores during the tests of the enclosing `describe`. */
export function pretendCores(count) {
  const { availableParallelism } = os;
  const use = (replacement) => {
    os.availableParallelism = replacement;
    syncBuiltinESMExports();
  };
  before(() => use(() => count));
  after(() => use(availableParallelism));
}
