import { blankLiterals, type Expression } from '../model/expression.js';
import { EQNAME, NCNAME, NS, resolveName } from '../xml/names.js';

// A step depends on the one before it only if it reads that step's result (XProc 3.1, "Connections and the
// Default Readable Port"). This is told from the tokens of an expression, without the XPath engine.

const VALUE = String.raw`\$\s*${EQNAME}|'[^']*'|"[^"]*"|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const LOOKUP = String.raw`\?\s*(?:${NCNAME}|\d+|\*)`;
const TOKEN = new RegExp(
  String.raw`${VALUE}|${LOOKUP}|${NCNAME}\s*::|${EQNAME}|//|\.\.|=>|[!<>:]=|<<|>>|\|\||\S`,
  'gu',
);
const IS_VALUE = new RegExp(`^(?:${VALUE})$`, 'u');
const TYPE_TEST = new RegExp(
  String.raw`\s(?:instance\s+of|(?:cast|castable|treat)\s+as)\s+${EQNAME}(?:\([^()]*\))?[?*+]?`,
  'gu',
);

/** What looks like a call with arguments, and yet may read the context. */
const READS_CONTEXT =
  /^(lang|id|idref|element-with-id|function-lookup|(schema-)?(element|attribute)|document-node|processing-instruction)$/;
/** The standard functions without arguments that do not. */
const NEEDS_NOTHING = /^(true|false|error|current-\w+|implicit-timezone|static-base-uri|default-\w+)$/;

/** False only if the expression certainly does not read the context item. */
export function mayUseContext(expression: Expression): boolean {
  const tokens = blankLiterals(expression.source).replace(TYPE_TEST, ' ').match(TOKEN) ?? [];
  /** For each open bracket, whether what is inside has a focus of its own. */
  const brackets: boolean[] = [];
  let wantsOperand = true;
  let followsSlash = false;

  for (const [index, token] of tokens.entries()) {
    const hasOwnFocus = followsSlash || (brackets.at(-1) ?? false);
    if ('([{'.includes(token)) {
      brackets.push(hasOwnFocus || (token === '[' && !wantsOperand));
      [wantsOperand, followsSlash] = [true, false];
    } else if (')]}'.includes(token)) {
      brackets.pop();
      [wantsOperand, followsSlash] = [false, false];
    } else if (!wantsOperand) {
      wantsOperand = !token.startsWith('?');
      followsSlash = ['/', '//', '!'].includes(token);
    } else if (IS_VALUE.test(token)) wantsOperand = false;
    else if (!isPrefix(tokens, index, expression)) {
      if (!hasOwnFocus) return true;
      wantsOperand = token === '@' || token.endsWith('::');
    }
  }
  return false;
}

/** Whether a token only leads into an operand: a sign, a keyword, or the name of a function that needs no context. */
function isPrefix(tokens: readonly string[], index: number, { namespaces }: Expression): boolean {
  const [token = '', next = '', third] = tokens.slice(index, index + 3);
  if (token === '-' || token === '+') return true;
  if (next === '{') return token === 'map' || token === 'array';
  if (next.startsWith('$')) return ['for', 'let', 'some', 'every'].includes(token);
  const name = next === '(' ? resolveName(token, namespaces) : undefined;
  if (!name) return false;
  if (name.namespace !== '' && name.namespace !== NS.fn) return true;
  const hasArguments = third !== ')' || tokens[index - 1] === '=>';
  return hasArguments ? !READS_CONTEXT.test(name.local) : NEEDS_NOTHING.test(name.local);
}
