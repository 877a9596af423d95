// The only door to SaxonJS. Import this module on first need: loading it takes a third of a second.
export { checkExpression } from './xpath/check.js';
export { convert } from './xpath/convert.js';
export { evaluate } from './xpath/evaluate.js';
export { checkPattern, match } from './xpath/match.js';
export { transform } from './xslt/transform.js';
export { importAllFunctions, importFunctions } from './xslt/import-functions.js';
