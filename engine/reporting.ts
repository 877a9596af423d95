// The little that the command's main thread needs in order to show diagnostics. The runs are on another thread,
// and loading the whole engine twice would slow every start.

export { limits } from './diagnostics/limits.js';
export * from './diagnostics/memory.js';
export * from './diagnostics/problem.js';
export { foldName, PACKAGE_URI } from './model/uri.js';
export { decode, normalizeLineEnds } from './xml/decode.js';
export { installHelp } from './diagnostics/missing-package.js';
