import { primaryOf } from '../compile/signature.js';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import { suggestFrom } from '../diagnostics/suggest.js';
import {
  acceptsContentType,
  contentTypeOfBytes,
  contentTypeOfName,
  DEFAULT_CONTENT_TYPES,
} from '../model/content-type.js';
import type { FolderEntry } from '../model/context.js';
import type { Document } from '../model/document.js';
import { parseDocument } from '../model/parse-document.js';
import type { Declaration, Port, Ports } from '../model/pipeline.js';
import { serializeDocument } from '../model/serialize-document.js';
import { fileName, isStray, resolvePath } from '../model/uri.js';
import { parameterSet } from '../syntax/xproc-1/parameters.js';
import { isRemote } from './files/access.js';
import { loadDocument } from './files/load.js';
import type { InputSource, RunOptions } from './options.js';
import type { MainInputs } from './request.js';
import type { Workspace } from './files/workspace.js';

// Connects the ports of the main pipeline to the caller's files.

export function inputsOf({ inputs = {} }: RunOptions): MainInputs {
  if (Array.isArray(inputs)) return new Map(inputs.length > 0 ? [['', inputs]] : []);
  return new Map(Object.entries(inputs).map(([port, sources]) => [port, [sources].flat()]));
}

export async function readInputs(
  given: MainInputs,
  main: Declaration,
  base: string,
  workspace: Workspace,
): Promise<Ports> {
  const ports = new Map<string, Document[]>();
  for (const [name, sources] of given) {
    if (name === '') refuseSourceAsInput(sources, main);
    const port = findPort(name, main, 'input');
    const documents = ports.get(port.port) ?? [];
    for (const source of sources) {
      const named =
        typeof source === 'string' ? filesAt(resolvePath(source, base), port, workspace) : [source];
      for (const each of named) documents.push(await readSource(each, port, base, workspace));
    }
    ports.set(port.port, documents);
  }
  const { parameters } = workspace.settings;
  const parameterPort = main.inputs.find((input) => input.parameters === 'primary')?.port;
  if (parameterPort !== undefined && parameters?.size) {
    ports.set(parameterPort, [...(ports.get(parameterPort) ?? []), parameterSet(parameters)]);
  }
  const starved = main.inputs.find(
    ({ port, sequence, connections }) => !ports.has(port) && !sequence && !connections,
  );
  if (!starved) return ports;
  throw new PeciaError({
    code: 'err:XD0006',
    message: `${main.label} needs a document on its input port "${starved.port}"`,
    help: starved.primary
      ? 'name a file after the pipeline, or - for standard input'
      : `give it with -i ${starved.port}=FILE`,
  });
}

/** `pecia run generate-all edition` is a natural guess, but such a pipeline finds its files by an option. */
function refuseSourceAsInput([given]: readonly (InputSource | Uint8Array)[], main: Declaration): void {
  const option = main.options.find(({ form, required }) => form === 'path' && required);
  if (!option || primaryOf(main.inputs)) return;
  throw new PeciaError({
    code: 'err:XS0114',
    message: `${main.label} has no primary input port`,
    help: `it takes its files from a parameter: -p ${option.name.local}=${typeof given === 'string' ? given : 'PATH'}`,
  });
}

/** For a port that takes a sequence, a folder stands for the files directly in it that the port can take. */
function filesAt(uri: string, { sequence, contentTypes }: Port, workspace: Workspace): string[] {
  if (!sequence || isRemote(workspace.mapUri(uri)) || workspace.kindOf(uri) !== 'folder') return [uri];
  const files = workspace.list(uri).filter(({ kind, name }) => kind === 'file' && !isStray(name));
  const fits = ({ name }: FolderEntry): boolean =>
    !name.includes('.') ||
    acceptsContentType(contentTypes, contentTypeOfName(name) ?? DEFAULT_CONTENT_TYPES.binary);
  const others = files.filter((file) => !fits(file)).map(({ name }) => name);
  if (others.length === files.length) {
    throw new PeciaError({
      code: 'err:XD0011',
      message: 'this folder holds no file that the pipeline takes',
      location: { uri },
      help: `it takes ${contentTypes}; a file of any other name is read if you name it`,
    });
  }
  if (others.length > 0) {
    const message = `passed over in ${fileName(uri)}: ${others.join(', ')}`;
    workspace.report({ severity: 'info', code: 'files-passed-over', message });
  }
  return files.filter(fits).map((file) => file.uri);
}

/** A string is the URI of a file. */
async function readSource(
  source: InputSource | Uint8Array,
  port: Port,
  base: string,
  workspace: Workspace,
): Promise<Document> {
  if (source instanceof Uint8Array) {
    const guess = contentTypeOfBytes(source);
    const warn = (problem: Problem): void => workspace.report({ ...problem, severity: 'warning' });
    const fallback = (): string | undefined => workspace.legacyEncoding();
    return parseDocument(source, { contentType: typeFor(port, guess), baseUri: `${base}-`, fallback, warn });
  }
  if (typeof source !== 'string') return source;
  const load = (contentType?: string): Promise<Document> =>
    loadDocument(workspace, source, { contentType, lazy: true });
  const named = contentTypeOfName(source);
  if (port.contentTypes === 'any') return load(named);
  return load(typeFor(port, named ?? (await load()).contentType));
}

/** A file is read as what the port takes, whatever it is called. */
function typeFor({ contentTypes }: Port, guess: string): string {
  const candidates = [
    guess,
    ...Object.values(DEFAULT_CONTENT_TYPES),
    ...contentTypes.split(' ').filter((type) => /^\w+\/[^*]+$/.test(type)),
  ];
  const accepted = candidates.find((type) => acceptsContentType(contentTypes, type));
  return accepted ?? guess;
}

export function findPort(name: string, main: Declaration, side: 'input' | 'output'): Port {
  const ports: readonly Port[] = side === 'input' ? main.inputs : main.outputs;
  const found = name === '' ? primaryOf(ports) : ports.find(({ port }) => port === name);
  if (found) return found;
  throw new PeciaError({
    code: 'err:XS0114',
    message:
      name === ''
        ? `${main.label} has no primary ${side} port`
        : `${main.label} has no ${side} port "${name}"`,
    help:
      ports.length > 0
        ? suggestFrom(
            name,
            ports.map(({ port }) => port),
          )
        : `"pecia describe ${main.label}" shows what it takes`,
  });
}

/** The documents of a port as one stream, with line breaks between them. A single text stays exactly as it is. */
export function serializePort(documents: readonly Document[]): Buffer {
  return Buffer.concat(
    documents.flatMap((document) => {
      const bytes = serializeDocument(document);
      const exact = document.kind === 'binary' || (document.kind === 'text' && documents.length === 1);
      // Zero bytes mean UTF-16, to which one byte cannot be added.
      return exact || bytes.at(-1) === 0x0a || bytes.includes(0) ? [bytes] : [bytes, Buffer.from('\n')];
    }),
  );
}
