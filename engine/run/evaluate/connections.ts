import type { Bindings, Input, Source } from '../../compile/graph.js';
import { isNamed } from '../../compile/signature.js';
import { PeciaError } from '../../diagnostics/problem.js';
import { acceptsContentType } from '../../model/content-type.js';
import type { Resources } from '../../model/context.js';
import { documentFromItem } from '../../model/document-from-item.js';
import type { Document } from '../../model/document.js';
import type { Expression } from '../../model/expression.js';
import { inImpliedType } from '../../model/implied-type.js';
import type { DocumentReference, Port } from '../../model/pipeline.js';
import { statedContentType, withPropertyMap } from '../../model/property-map.js';
import { resolvePath, resolveUri } from '../../model/uri.js';
import { stringOf, type Sequence } from '../../model/values.js';
import { entriesByName } from '../../xpath/convert.js';
import { evaluateXPath } from '../../xpath/evaluate.js';
import type { Evaluation } from '../../xpath/evaluation.js';
import { loadDocument } from '../files/load.js';
import type { Frame } from './frame.js';
import { evaluateAll, evaluateValue } from './values.js';

/** The dynamic context for expressions with these bindings. */
export async function evaluationOf(bindings: Bindings, frame: Frame): Promise<Evaluation> {
  const variables = new Map([...bindings.variables].map(([name, slot]) => [name, frame.value(slot) ?? []]));
  const iteration = bindings.iteration && frame.value(bindings.iteration);
  const documents = bindings.context ? await readInput(bindings.context, frame) : [];
  if (bindings.collection) return { byPipeline: true, variables, iteration, collection: documents };
  const context = documents.length === 1 ? documents[0] : undefined;
  return { byPipeline: true, variables, iteration, context, documentCount: documents.length };
}

export async function readInput({ sources, select }: Input, frame: Frame): Promise<readonly Document[]> {
  const parts: (readonly Document[])[] = [];
  for (const source of sources) parts.push(await readSource(source, frame));
  return applySelect(select, parts.flat(), frame);
}

export async function applySelect(
  select: Input['select'],
  documents: readonly Document[],
  frame: Frame,
): Promise<readonly Document[]> {
  if (!select) return documents;
  const evaluation = await evaluationOf(select.bindings, frame);
  const selected: Document[] = [];
  for (const context of documents) {
    const items = await evaluateXPath(select.expression, { ...evaluation, context }, frame.runtime.workspace);
    for (const item of items) selected.push(documentFromItem(item, context, select.expression));
  }
  return selected;
}

const TOO_MANY = {
  input: 'put the step inside for-each',
  output: 'declare the port as a sequence, or join the documents with wrap-sequence',
};

/** Enforces the `sequence` and `content-types` of a port. */
export function checkPort(
  documents: readonly Document[],
  port: Port,
  side: 'input' | 'output',
): readonly Document[] {
  const subject = isNamed(port.port) ? `the ${side} port "${port.port}"` : `the ${side}`;
  const related = port.location && [{ message: 'declares the port', location: port.location }];
  if (!port.sequence && documents.length !== 1) {
    throw new PeciaError({
      code: side === 'input' ? 'err:XD0006' : 'err:XD0007',
      message: `${subject} takes exactly one document, but got ${documents.length || 'none'}`,
      help: documents.length > 1 ? TOO_MANY[side] : undefined,
      ...(side === 'output' ? { location: port.location } : { related }),
    });
  }
  const isAccepted = ({ contentType }: Document): boolean =>
    acceptsContentType(port.contentTypes, contentType);
  if (documents.every(isAccepted)) return documents;
  const refused = documents.find((each) => !isAccepted(each) && !isAccepted(inImpliedType(each)));
  if (!refused) return documents.map((each) => (isAccepted(each) ? each : inImpliedType(each)));
  throw new PeciaError({
    code: side === 'input' ? 'err:XD0038' : 'err:XD0042',
    message: `${subject} takes ${port.contentTypes}, but got ${refused.contentType}`,
    location: refused.baseUri === undefined ? undefined : { uri: refused.baseUri },
    related,
  });
}

async function readSource(source: Source, frame: Frame): Promise<readonly Document[]> {
  if (source.kind === 'slot') return frame.documents(source.slot) ?? [];
  const evaluation = await evaluationOf(source.bindings, frame);
  if (source.kind === 'document') return readReference(source.reference, evaluation, frame);
  const { workspace } = frame.runtime;
  const { expressions, build, properties } = source.inline;
  const document = build(await evaluateAll(expressions, evaluation, workspace));
  if (!properties) return [document];
  const added = { ...properties, entries: await evaluateMap(properties, evaluation, workspace) };
  statedContentType(document.contentType, added, properties.location);
  return [withPropertyMap(document, added)];
}

async function readReference(
  reference: DocumentReference,
  evaluation: Evaluation,
  frame: Frame,
): Promise<Document[]> {
  const { workspace } = frame.runtime;
  const { lazy, context } = reference;
  const parameters = await evaluateMap(reference.parameters, evaluation, workspace);
  const added = { ...context, entries: await evaluateMap(reference.properties, evaluation, workspace) };
  const contentType = statedContentType(reference.contentType, added, context.location);
  const documents: Document[] = [];
  for (const item of await evaluateValue(reference.href, evaluation, workspace)) {
    const href = stringOf(item) ?? '';
    const written = item.kind === 'atomic' ? item.baseUri : undefined;
    const uri = written === undefined ? resolveUri(href, context.baseUri) : resolvePath(href, written);
    const document = await loadDocument(workspace, uri, { contentType, lazy, parameters });
    documents.push(added.entries.size > 0 ? withPropertyMap(document, added) : document);
  }
  return documents;
}

/** The value of an attribute such as `parameters`, by expanded name. */
async function evaluateMap(
  expression: Expression | undefined,
  evaluation: Evaluation,
  resources: Resources,
): Promise<ReadonlyMap<string, Sequence>> {
  if (!expression) return new Map();
  const value = await evaluateXPath(expression, evaluation, resources);
  return entriesByName(value, { context: expression, subject: `"${expression.source}"` });
}
