import type { Expression } from '../../model/expression.js';
import type { XPathOptions } from '../saxon-js.js';

export function staticOptions(expression: Expression): XPathOptions {
  const { namespaces, baseUri } = expression;
  return {
    namespaceContext: Object.fromEntries([...namespaces].filter(([prefix]) => prefix !== '')),
    xpathDefaultNamespace: expression.defaultNamespace ?? '',
    staticBaseURI: baseUri,
  };
}
