import { PeciaError } from '../../diagnostics/problem.js';
import type { Reader } from '../../model/context.js';
import { resolvePath } from '../../model/uri.js';
import { atomic, type Sequence } from '../../model/values.js';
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
