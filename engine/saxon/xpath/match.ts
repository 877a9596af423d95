// Testing each node against a pattern such as `l[1]` counts its siblings again and again. Instead, the pattern
// becomes the expression that XSLT 3.0 defines it by (5.5.3, "The Meaning of a Pattern"), which is evaluated once.
import { PeciaError } from '../../diagnostics/problem.js';
import type { Focus, Resources } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { blankLiterals, type Expression, type Functions } from '../../model/expression.js';
import type { NodeItem } from '../../model/values.js';
import { NCNAME } from '../../xml/names.js';
import { xpathCode } from '../errors.js';
import { replaceCalls } from '../replace-calls.js';
import { checkExpression } from './check.js';
import { evaluate } from './evaluate.js';

const OPERATOR = /\||(?<=[^\s|/@:]\s+|[\])*])(?:union|intersect|except)(?=[\s(@*/])/g;
const ROOT_FUNCTIONS = 'doc|id|element-with-id|key|root';
const ROOTED = new RegExp(String.raw`^\s*([/$]|(${ROOT_FUNCTIONS})\s*\()`);

// The grammar of a path in a pattern, once its brackets are emptied and its blanks removed.
const AXIS = '@|(child|descendant|attribute|self|descendant-or-self|namespace)::';
const KIND = '(schema-)?(element|attribute)|(document-|namespace-)?node|text|comment|processing-instruction';
const NAME = String.raw`(Q\{\}|(\*|${NCNAME}):)?(\*|${NCNAME})`;
const PREDICATES = String.raw`(\[\])*`;
const STEP = String.raw`((${AXIS})?((${KIND})\(\)|${NAME})|\(\))${PREDICATES}`;
const START = String.raw`/{0,2}${STEP}|(\$${NAME}|(${ROOT_FUNCTIONS})\(\))${PREDICATES}`;
const PATH = new RegExp(String.raw`^(/|\.${PREDICATES}|(${START})(//?${STEP})*)$`, 'u');

const ALL_NODES = '(. | .//node() | .//@*)';

export function match(
  pattern: Expression,
  document: Document,
  focus: Focus,
  resources: Resources,
  functions?: Functions,
): NodeItem[] {
  const expression = { ...pattern, source: selectionOf(pattern) };
  const selected = evaluate(
    expression,
    { variables: focus.variables, context: document },
    resources,
    functions,
  );
  return selected.filter((item): item is NodeItem => item.kind === 'node' && item.document === document);
}

/** Throws the static error of a pattern, if it has one. */
export function checkPattern(pattern: Expression, variables: Iterable<string>, functions: Functions): void {
  checkExpression({ ...pattern, source: selectionOf(pattern) }, variables, functions);
}

function selectionOf({ source, location }: Expression): string {
  const outline = outlineOf(source);
  let selection = '';
  let start = 0;
  for (const { 0: operator, index } of [...outline.matchAll(OPERATOR), { 0: '', index: source.length }]) {
    const shape = outline.slice(start, index);
    if (!PATH.test(shape.trim().replace(/\s*([/@()[\]]|::)\s*|(?<=\{)\s+/g, '$1'))) {
      const message = `"${source}" is not a selection pattern`;
      const help = 'write it as in the match attribute of an XSLT template';
      throw new PeciaError({ ...xpathCode('XTSE0340'), message, location, help });
    }
    selection += `(${withCurrent(source.slice(start, index), shape)}) ${operator} `;
    start = index + operator.length;
  }
  return `(${selection})/.`;
}

/** `current()` is the node that is being matched, so a path that calls it is evaluated for each node in turn. */
function withCurrent(path: string, shape: string): string {
  const bound = replaceCalls(path, 'current', () => '$pecia-current');
  const selection = pathSelection(bound, shape);
  if (bound === path) return selection;
  return `for $pecia-current in ${ALL_NODES} return ((${selection}) intersect $pecia-current)`;
}

function pathSelection(path: string, shape: string): string {
  if (ROOTED.test(shape)) return path;
  if (/^\s*\./.test(shape)) return `${ALL_NODES}/${path}`;
  return /^\s*document-node\s*\(/.test(shape) ? `self::${path}` : `.//${path}`;
}

/** The source with everything between brackets blanked, at the same length. */
function outlineOf(source: string): string {
  let depth = 0;
  return blankLiterals(source).replace(/[^]/g, (character) => {
    if (')]}'.includes(character)) depth--;
    const shown = depth === 0 ? character : ' ';
    if ('([{'.includes(character)) depth++;
    return shown;
  });
}
