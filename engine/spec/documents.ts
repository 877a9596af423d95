import { PeciaError } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import type { Expression } from '../model/expression.js';
import { resolveUri } from '../model/uri.js';
import { fromJson, type Sequence } from '../model/values.js';
import { documentFromItem } from '../model/document-from-item.js';
import { errorsDocument } from '../run/evaluate/errors.js';
import { evaluateXPath } from '../xpath/evaluate.js';
import { findPort } from '../run/main-ports.js';
import type { Session } from '../run/session.js';
import { rootElement } from '../xml/query.js';
import type { Outcome } from './outcome.js';
import { directoryDocument, listingDocument, readFile, zipDocument } from './files.js';
import type { Place, Query, Source } from './scenario.js';
import { placing } from './subject.js';

/** Where a scenario stands: before its call, or after it. */
export interface Scene {
  /** For the scenario's own reading and XPath, apart from the call's. */
  readonly session: Session;
  /** Its URI, ending in a slash. */
  readonly temporaryFolder: string;
  readonly outcome?: Outcome;
}

export async function resolveSources(sources: readonly Source[], scene: Scene): Promise<Document[]> {
  const resolved: Document[][] = [];
  for (const source of sources) {
    const documents = await placing(source.location, async () =>
      select(await resolveSource(source, scene), source, scene),
    );
    resolved.push(
      documents.map((document) =>
        source.properties ? document.withProperties(source.properties) : document,
      ),
    );
  }
  return resolved.flat();
}

export function uriOf(href: string, { inTemporaryFolder, location }: Source, scene: Scene): string {
  return resolveUri(href, inTemporaryFolder ? scene.temporaryFolder : location.uri);
}

async function resolveSource(source: Source, scene: Scene): Promise<readonly Document[]> {
  const { workspace } = scene.session;
  switch (source.type) {
    case 'inline':
      return [source.document.with({ baseUri: uriOf(source.base ?? '', source, scene) })];
    case 'file':
      return [await readFile(uriOf(source.href, source, scene), source, workspace)];
    case 'directory':
      return directoryDocument(uriOf(source.href, source, scene), source.recursive, workspace);
    case 'listing':
      return listingDocument(uriOf(source.href, source, scene), workspace);
    case 'zip':
      return zipDocument(uriOf(source.href, source, scene), source.ordered, workspace);
    case 'unreadable':
      throw new PeciaError(source.problem);
    case 'errors': {
      const { errors } = afterCall(scene);
      return errors.length > 0 ? [errorsDocument(errors)] : [];
    }
    case 'port': {
      const documents = readPort(source.port, afterCall(scene));
      const { position } = source;
      if (position === undefined) return documents;
      return position === 'last' ? documents.slice(-1) : documents.slice(position - 1, position);
    }
  }
}

function afterCall({ outcome }: Scene): Outcome {
  if (outcome) return outcome;
  throw new PeciaError({
    code: 'invalid-spec',
    message: 'an input cannot read the ports or errors of its own call',
  });
}

/** An output port; or an input port with what it was given, or else its inline default. */
function readPort(name: string | undefined, { declaration, inputs, outputs }: Outcome): readonly Document[] {
  const input = declaration.inputs.find(({ port }) => port === name);
  if (input) {
    const inline = input.connections?.flatMap((connection) =>
      connection.kind === 'inline' ? connection.build(() => []) : [],
    );
    return inputs.get(input.port) ?? inline ?? [];
  }
  const { port } = findPort(name ?? '', declaration, 'output');
  const documents = outputs?.get(port);
  if (documents) return documents;
  throw new PeciaError({ code: 'no-result', message: `the step failed, so its port "${port}" has nothing` });
}

async function select(
  documents: readonly Document[],
  { select: query, location }: Source,
  scene: Scene,
): Promise<readonly Document[]> {
  if (!query) return documents;
  const selected: (readonly Document[])[] = [];
  for (const document of documents) {
    const items = await evaluateQuery(query, document, location, scene);
    const parts = items.map((item) => documentFromItem(item, document, query));
    const { kind, contentType } = document;
    selected.push(
      parts.map((part) => (kind === 'html' && part.kind === 'xml' ? part.with({ contentType }) : part)),
    );
  }
  return selected.flat();
}

export function variablesAt({ uri }: Place, { temporaryFolder }: Scene): Map<string, Sequence> {
  return new Map([
    ['temp-dir', fromJson(temporaryFolder)],
    ['test-base-uri', fromJson(uri)],
  ]);
}

export function evaluateQuery(
  query: Query,
  document: Document,
  place: Place,
  scene: Scene,
): Promise<Sequence> {
  const expression: Expression = query.followsRoot
    ? { ...query, defaultNamespace: rootNamespace(document) }
    : query;
  return evaluateXPath(
    expression,
    { context: document, variables: variablesAt(place, scene) },
    scene.session.workspace,
  );
}

export function rootNamespace(document: Document): string {
  return (document.kind === 'json' ? undefined : rootElement(document.tree)?.name.namespace) ?? '';
}
