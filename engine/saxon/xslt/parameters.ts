import { PeciaError } from '../../diagnostics/problem.js';
import type { Reader } from '../../model/context.js';
import { resolvePath } from '../../model/uri.js';
import { sourceOf } from '../../model/value-source.js';
import { atomic, nodeOf, type FunctionItem, type NodeItem, type Sequence } from '../../model/values.js';
import { NS } from '../../xml/names.js';
import { serializeXml } from '../../xml/serialize.js';
import { xpathCode } from '../errors.js';
import { SaxonJS } from '../saxon-js.js';

/** A parameter of the run, in the type that a compiled stylesheet declares for it. Without one, its text is untyped. */
export function runParameter(name: string, reader: Reader, declared = ''): Sequence | undefined {
  const type = SaxonJS.Atomic.codes[/(?<=^[^A-Z]?)A\w*/.exec(declared)?.[0] ?? '']?.name;
  return reader.parameter(name)?.map((item) => {
    if (item.kind !== 'atomic') return item;
    if (type === 'anyURI' && item.baseUri !== undefined)
      return atomic(type, resolvePath(item.value, item.baseUri));
    if (type === undefined || /^(anyAtomicType|numeric|QName)$/.test(type)) {
      return item.type === 'string' ? atomic('untypedAtomic', item.value) : item;
    }
    try {
      return atomic(type, SaxonJS.atom(item.value, type).toString());
    } catch {
      throw new PeciaError({
        code: 'err:XD0036',
        message: `the stylesheet takes its parameter "${name}" as xs:${type}, which "${item.value}" is not`,
        help: type === 'boolean' ? 'write true or false' : undefined,
      });
    }
  });
}

/** XPath source for the value of a static parameter. */
export function literalOf(value: Sequence): string {
  const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;
  const refer = (item: NodeItem | FunctionItem): string => {
    if (item.kind === 'function') {
      throw new PeciaError({ ...xpathCode('XTTE0590'), message: 'a function cannot be a static parameter' });
    }
    const node = nodeOf(item);
    if (node.kind === 'attribute') return `Q{${NS.xs}}untypedAtomic(${quote(node.value)})`;
    return `parse-xml-fragment(${quote(serializeXml(node))})${node.kind === 'document' ? '' : '/node()'}`;
  };
  return sourceOf(value, { quote, refer });
}
