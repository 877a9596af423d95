import { messageOf, PeciaError, throwProblems } from '../../diagnostics/problem.js';
import { contentTypeOfName, DEFAULT_CONTENT_TYPES } from '../../model/content-type.js';
import type { LoadOptions } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { dtdValidator, parseDocument } from '../../model/parse-document.js';
import { truthOf } from '../../model/values.js';
import { isRemote, networkRefusal } from './access.js';
import type { Workspace } from './workspace.js';

/** The one way onto the network. */
export function fetchRemote(workspace: Workspace, url: string, init?: RequestInit): Promise<Response> {
  if (!workspace.settings.network) return Promise.reject(networkRefusal(url));
  workspace.volatile();
  return fetch(url, init);
}

export async function loadDocument(
  workspace: Workspace,
  uri: string,
  options: LoadOptions = {},
): Promise<Document> {
  if (!isRemote(workspace.mapUri(uri))) return loadLocal(workspace, uri, options);
  const fail = (cause: string): never => {
    throw new PeciaError({ code: 'err:XD0011', message: `cannot load "${uri}": ${cause}` });
  };
  const response = await fetchRemote(workspace, workspace.mapUri(uri)).catch((error: unknown) => {
    if (error instanceof PeciaError) throw error;
    return fail(messageOf(error instanceof Error ? (error.cause ?? error) : error));
  });
  if (!response.ok) fail(`the server answered ${response.status}`);
  const contentType =
    options.contentType ??
    response.headers.get('content-type') ??
    contentTypeOfName(uri) ??
    DEFAULT_CONTENT_TYPES.binary;
  const bytes = new Uint8Array(await response.arrayBuffer());
  return parseDocument(bytes, { contentType, baseUri: response.url, parameters: options.parameters });
}

async function loadLocal(workspace: Workspace, uri: string, options: LoadOptions): Promise<Document> {
  const document = workspace.readDocument(uri, options);
  if (document.kind === 'xml' && truthOf(options.parameters?.get('dtd-validate') ?? [])) {
    const { dtdProblems } = await dtdValidator();
    throwProblems(dtdProblems(workspace.readBytes(uri), uri, workspace));
  }
  return document;
}
