// The only door to SaxonJS. Import this module on first need: loading it takes a third of a second.
export { checkExpression, convert, evaluate } from './xpath/evaluate.js';
export { match } from './xpath/match.js';
export { transform } from './xslt/transform.js';
export { importFunctions } from './xslt/import-functions.js';
