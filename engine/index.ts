// What a step may use. cli/index.ts publishes the part of it that an edition's own steps need.

export * as z from 'zod';

export { codePointName } from './diagnostics/code-point.js';
export * from './diagnostics/limits.js';
export * from './diagnostics/problem.js';
export * from './diagnostics/suggest.js';

export * from './xml/build.js';
export * from './xml/decode.js';
export { locate } from './xml/locate.js';
export * from './xml/names.js';
export * from './xml/parse.js';
export * from './xml/query.js';
export * from './xml/rewrite.js';
export * from './xml/serialize.js';
export type * from './xml/tree.js';
export * from './xml/whitespace.js';

export * from './model/base-uri.js';
export * from './model/code-point-order.js';
export * from './model/content-type.js';
export type * from './model/context.js';
export * from './model/define-step.js';
export * from './model/document-from-item.js';
export * from './model/document.js';
export * from './model/expression.js';
export * from './model/lexical.js';
export * from './model/option-types.js';
export * from './model/parse-document.js';
export * from './model/property-map.js';
export * from './model/serialize-document.js';
export type * from './model/step-catalog.js';
export * from './model/step-failure.js';
export * from './model/uri.js';
export * from './model/values.js';

export * from './xinclude/expand-includes.js';
export { isWrappedAsText } from './xpath/read-data.js';
export { xqueryEngine } from './xpath/xquery.js';
export * from './syntax/xproc-1/names.js';
export * from './syntax/xproc-1/parameters.js';
export { openYaml, readYaml } from './syntax/yaml/read-yaml.js';
export type { RunOptions, RunResult } from './run/options.js';
