import type { Bindings, Input, Source } from '../../compile/graph.js';
import { PeciaError } from '../../diagnostics/problem.js';
import { acceptsContentType } from '../../model/content-type.js';
import { Document, documentOf } from '../../model/document.js';
import type { Expression } from '../../model/expression.js';
import type { DocumentReference, Port } from '../../model/pipeline.js';
import { resolvePath, resolveUri } from '../../model/uri.js';
import { nodeOf, stringOf, type Item, type Sequence } from '../../model/values.js';
import { createDocument } from '../../xml/build.js';
import { loadDocument } from '../load.js';
import type { Evaluation } from './evaluation.js';
import type { Frame } from './frame.js';
import { evaluateValue } from './values.js';
import { evaluateXPath } from './xpath.js';

/** The dynamic context for expressions with these bindings. */
export async function evaluationOf(bindings: Bindings, frame: Frame): Promise<Evaluation> {
  const variables = new Map([...bindings.variables].map(([name, slot]) => [name, frame.value(slot) ?? []]));
  const iteration = bindings.iteration && frame.value(bindings.iteration);
  const documents = bindings.context ? await readInput(bindings.context, frame) : [];
  if (bindings.collection) return { variables, iteration, collection: documents };
  const context = documents.length === 1 ? documents[0] : undefined;
  return { variables, iteration, context, documentCount: documents.length };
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

/** Enforces the `sequence` and `content-types` of a port. */
export function checkPort(
  documents: readonly Document[],
  port: Port,
  side: 'input' | 'output',
): readonly Document[] {
  const subject = `the ${side} port "${port.port}"`;
  if (!port.sequence && documents.length !== 1) {
    throw new PeciaError({
      code: side === 'input' ? 'err:XD0006' : 'err:XD0007',
      message: `${subject} takes exactly one document, but got ${documents.length || 'none'}`,
      help: side === 'input' && documents.length > 1 ? 'put the step inside for-each' : undefined,
    });
  }
  const refused = documents.find(({ contentType }) => !acceptsContentType(port.contentTypes, contentType));
  if (!refused) return documents;
  throw new PeciaError({
    code: side === 'input' ? 'err:XD0038' : 'err:XD0042',
    message: `${subject} takes ${port.contentTypes}, but got ${refused.contentType}`,
    location: refused.baseUri === undefined ? undefined : { uri: refused.baseUri },
  });
}

async function readSource(source: Source, frame: Frame): Promise<readonly Document[]> {
  if (source.kind === 'slot') return frame.documents(source.slot) ?? [];
  const evaluation = await evaluationOf(source.bindings, frame);
  if (source.kind === 'document') return readReference(source.reference, evaluation, frame);
  const values = new Map<Expression, Sequence>();
  for (const expression of source.inline.expressions) {
    values.set(expression, await evaluateXPath(expression, evaluation, frame.runtime.workspace));
  }
  return [source.inline.build((expression) => values.get(expression) ?? [])];
}

async function readReference(
  reference: DocumentReference,
  evaluation: Evaluation,
  frame: Frame,
): Promise<Document[]> {
  const { workspace } = frame.runtime;
  const { contentType, lazy, context } = reference;
  const documents: Document[] = [];
  for (const item of await evaluateValue(reference.href, evaluation, workspace)) {
    const href = stringOf(item) ?? '';
    const written = item.kind === 'atomic' ? item.baseUri : undefined;
    const uri = written === undefined ? resolveUri(href, context.baseUri) : resolvePath(href, written);
    documents.push(await loadDocument(workspace, uri, { contentType, lazy }));
  }
  return documents;
}

/** What a selected item becomes (XProc 3.1, "p:with-input"). */
export function documentFromItem(item: Item, from: Document, { source, location }: Expression): Document {
  const node = item.kind === 'node' ? nodeOf(item) : undefined;
  if (item.kind === 'function' || node?.kind === 'attribute') {
    const message = `"${source}" selects an attribute or a function, which cannot be a document`;
    throw new PeciaError({ code: 'err:XD0016', message, location });
  }
  const owner = item.kind === 'node' ? documentOf(item) : from;
  if (node?.kind === 'document') return owner;
  const properties = new Map(owner.properties);
  if (node?.kind !== 'element') properties.delete('serialization');
  const inherited = { baseUri: owner.baseUri, properties };
  if (!node) return Document.value([item], inherited);
  return node.kind === 'text'
    ? Document.text(node.value, inherited)
    : Document.xml(createDocument(node), inherited);
}
