import { expandCalls, functionKey } from '../../model/xpath-syntax/calls.js';
import { createElement } from '../../xml/build.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { mapExpressions } from '../xslt/expressions.js';
import { inheritedAttribute, inPlaceOf, isXsl, xsl } from '../xslt/vocabulary.js';
import { asksForJava } from './calls.js';
import { host } from './host-functions.js';
import { JAVA_FLAGS } from './java-regex.js';

/** `regex` and `flags` are value templates, which the attributes of an element evaluate just as well. */
const REGEX = 'string($pecia-regex/@regex)';
const FLAGS = 'string($pecia-regex/@flags)';

/** An `xsl:analyze-string` whose flags ask for Java's dialect becomes a loop over the stretches that pecia finds. */
export function withJavaRegex(instruction: XmlElement, ancestors: readonly XmlElement[]): XmlElement {
  const flags = attributeOf(instruction, 'flags') ?? '';
  const isComputed = flags.includes('{');
  if (!isComputed && !JAVA_FLAGS.test(flags)) return instruction;
  const settings = createElement('settings', { regex: attributeOf(instruction, 'regex'), flags });
  const loop = loopOver(instruction, ancestors);
  const byFlags = xsl(
    'choose',
    {},
    xsl('when', { test: `not(${asksForJava(FLAGS)})` }, instruction),
    xsl('otherwise', {}, loop),
  );
  return inPlaceOf(
    instruction,
    'if',
    { test: 'true()' },
    xsl('variable', { name: 'pecia-regex', as: 'element()' }, settings),
    isComputed ? byFlags : loop,
  );
}

function loopOver(instruction: XmlElement, ancestors: readonly XmlElement[]): XmlContent {
  const branch = (local: string, test: string): XmlContent => {
    const child = childElements(instruction).find((each) => isXsl(each, local));
    if (!child) return undefined;
    const expands = inheritedAttribute([...ancestors, instruction, child], 'expand-text');
    return withGroups(inPlaceOf(child, 'if', { test, 'expand-text': expands }, child.children));
  };
  const input = `string(${attributeOf(instruction, 'select') ?? ''})`;
  return [
    xsl('variable', {
      name: 'pecia-stretches',
      select: `array { ${host('java-analyze', input, REGEX, FLAGS)} }`,
    }),
    xsl(
      'for-each',
      { select: '$pecia-stretches?*?2' },
      xsl('variable', { name: 'pecia-stretch', select: '$pecia-stretches(position())' }),
      branch('matching-substring', '$pecia-stretch?1'),
      branch('non-matching-substring', 'not($pecia-stretch?1)'),
    ),
  ];
}

/** Within an inner `xsl:analyze-string`, `regex-group()` is that one's. */
function withGroups(branch: XmlElement): XmlElement {
  return mapExpressions(branch, (expression) => {
    if (expression.ancestors.some((each) => isXsl(each, 'matching-substring', 'non-matching-substring')))
      return expression.source;
    return expandCalls(expression, (call) =>
      functionKey(call) === 'regex-group'
        ? (number) => `string(subsequence(tail($pecia-stretch?*), (${number}) + 1, 1))`
        : undefined,
    );
  });
}
