import type { Graph } from '../../compile/graph.js';
import type { Document } from '../../model/document.js';
import type { Ports } from '../../model/pipeline.js';
import { serializationOf } from '../../model/serialize-document.js';
import { nameMapOf, type Sequence } from '../../model/values.js';
import { STANDARD_NAMESPACES } from '../../syntax/step-types.js';
import { entriesByName } from '../../xpath/convert.js';
import { evaluationOf } from './connections.js';
import type { Frame } from './frame.js';
import { evaluateValue } from './values.js';

/** The serialization of the main pipeline's outputs becomes a property, which the documents' own overrules. */
export async function withSerialization(ports: Ports, graph: Graph, frame: Frame): Promise<Ports> {
  const result = new Map(ports);
  for (const { port, serialization, location } of graph.declaration.outputs) {
    const bindings = graph.serializations.get(port);
    if (!serialization || !bindings) continue;
    const value = await evaluateValue(
      serialization,
      await evaluationOf(bindings, frame),
      frame.runtime.workspace,
    );
    const context =
      serialization.kind === 'select'
        ? serialization.expression
        : { namespaces: STANDARD_NAMESPACES, location };
    const declared = await entriesByName(value, { context, subject: 'the serialization' });
    result.set(
      port,
      (ports.get(port) ?? []).map((document) => withDefaults(document, declared)),
    );
  }
  return result;
}

function withDefaults(document: Document, defaults: ReadonlyMap<string, Sequence>): Document {
  const map = nameMapOf(serializationOf(document, defaults));
  return document.with({ properties: new Map(document.properties).set('serialization', [map]) });
}
