import type { NamespaceSource } from '../../model/expression.js';
import type { Value } from '../../model/pipeline.js';
import { tokensOf } from '../../xml/whitespace.js';
import type { PipelineElement } from './element.js';

/**
 * The `select` of an option or variable. XProc 3.1 cannot say how XProc 1.0 makes a value, so the upgrade marks
 * the element with `pecia:as-text`, and keeps its `p:namespaces` in a `p:pipeinfo`.
 */
export function readSelect(element: PipelineElement): Value {
  const expression = element.requiredExpression('select');
  const asText = element.extension('as-text');
  if (asText !== 'always' && asText !== 'if-any') return { kind: 'select', expression };
  const sources = element
    .children('pipeinfo')
    .flatMap((info) => info.children('namespaces').map(readNamespaces));
  return {
    kind: 'select',
    expression: sources.length > 0 ? { ...expression, namespaceSources: sources } : expression,
    asText,
  };
}

function readNamespaces(element: PipelineElement): NamespaceSource {
  return {
    namespaces: element.xml.namespaces,
    binding: element.expression('binding'),
    element: element.expression('element'),
    exceptPrefixes: tokensOf(element.attribute('except-prefixes')),
  };
}
