// The only door to fontoxpath. Import this module on first need.
export { evaluateQuery, importFunctions } from './evaluate.js';
