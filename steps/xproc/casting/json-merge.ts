import {
  atomic,
  defineStep,
  Document,
  expandedName,
  isNumeric,
  NS,
  option,
  stringOf,
  z,
  type Expression,
  type MapItem,
  type StepContext,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';
import { evaluateWithIndex, joinStrings } from '../xpath.js';

type Entry = MapItem['entries'][number];

export const jsonMerge = defineStep({
  name: 'json-merge',
  namespace: NS.p,
  description: 'Merges documents into one JSON object',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: { contentTypes: 'application/json', sequence: true } },
  options: z.object({
    duplicates: z
      .enum(['reject', 'use-first', 'use-last', 'use-any', 'combine'])
      .default('use-first')
      .describe('What to do with a key that occurs twice'),
    key: option
      .expression('concat("_",$p:index)')
      .describe('The XPath expression for the key of a document that is no object; $p:index is its position'),
  }),
  async run({ source }, { duplicates, key }, context) {
    const merged = new Map<string, Entry>();
    for (const [index, document] of source.entries()) {
      for (const [name, value] of await entriesOf(context, document, key, index + 1)) {
        const old = merged.get(identityOf(name));
        if (old && duplicates === 'reject')
          throw stepError('XC0106', `the key "${stringOf(name) ?? ''}" occurs twice`);
        if (!old || duplicates === 'use-last') merged.set(identityOf(name), [name, value]);
        else if (duplicates === 'combine') merged.set(identityOf(name), [name, [...old[1], ...value]]);
      }
    }
    return {
      result: source.length === 0 ? [] : [Document.value([{ kind: 'map', entries: [...merged.values()] }])],
    };
  },
});

async function entriesOf(
  context: StepContext,
  document: Document,
  key: Expression,
  position: number,
): Promise<readonly Entry[]> {
  const { kind, contentType, value } = document;
  if (kind === 'binary')
    throw stepError('XC0107', `a document of type ${contentType} cannot be part of JSON`, {
      help: 'use encode first',
    });
  if (value[0]?.kind === 'map') return value[0].entries;
  const [name, second] = await evaluateWithIndex(context, key, document, position);
  if (name?.kind === 'node' && !second) return [[atomic('string', joinStrings([name])), value]];
  if ((name?.kind === 'atomic' || name?.kind === 'qname') && !second) return [[name, value]];
  throw stepError('XC0110', `"${key.source}" does not give a single key for document ${position}`, {
    location: key.location,
  });
}

/** The same string for keys that a map cannot tell apart (XPath Functions 3.1, `op:same-key`). */
function identityOf(key: Entry[0]): string {
  if (key.kind === 'qname') return `QName ${expandedName(key.name)}`;
  if (isNumeric(key))
    return `number ${/^-?\d+$/.test(key.value) ? key.value : Number(key.value.replace('INF', 'Infinity'))}`;
  return `${/^(boolean|date|time|g[A-Z])|[dD]uration|Binary/.test(key.type) ? key.type : 'string'} ${key.value}`;
}
