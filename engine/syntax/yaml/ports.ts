import { PeciaError } from '../../diagnostics/problem.js';
import { suggestFrom } from '../../diagnostics/suggest.js';
import { invalidContentTypeToken } from '../../model/content-type.js';
import { Document } from '../../model/document.js';
import type { Connection, InputPort, OutputPort, Pipe, Port } from '../../model/pipeline.js';
import { stringOf, type JsonValue } from '../../model/values.js';
import { parseXml } from '../../xml/parse.js';
import type { ConnectionsSyntax, ConnectionSyntax, InputsSyntax, OutputsSyntax } from './schema.js';
import type { PipelineSource } from './source.js';
import type { YamlPath } from './yaml-file.js';

/** Ports that a bare word can name, each with the step that offers it: the pipeline's inputs, `current`, `error`. */
export type BarePorts = ReadonlyMap<string, string>;

export function readInputs(source: PipelineSource, syntax: InputsSyntax): InputPort[] {
  return readPorts(source, syntax, ['inputs'], (entry, path) => ({
    connections:
      entry.default === undefined ? undefined : readFiles(source, entry.default, [...path, 'default']),
  }));
}

export function readOutputs(
  source: PipelineSource,
  syntax: OutputsSyntax,
  at: YamlPath,
  bare: BarePorts,
): OutputPort[] {
  return readPorts(source, syntax, at, ({ from, serialization }, path) => ({
    connections: from === undefined ? undefined : readConnections(source, from, [...path, 'from'], bare),
    serialization: serialization && source.value(serialization, [...path, 'serialization']),
  }));
}

interface PortSyntax {
  readonly type?: string;
  readonly primary?: boolean;
  readonly description?: string;
}

function readPorts<Entry extends PortSyntax, Extra>(
  source: PipelineSource,
  syntax: Readonly<Record<string, string | Entry>>,
  at: YamlPath,
  extra: (entry: Partial<Entry>, path: YamlPath) => Extra,
): (Port & Extra)[] {
  const claims = Object.values(syntax).filter((entry) => typeof entry === 'object' && entry.primary).length;
  if (claims > 1) source.complain(at, 'invalid-value', 'only one port can be primary');
  return Object.entries(syntax).map(([port, written], index) => {
    const path = [...at, port];
    const entry = typeof written === 'string' ? ({ type: written } as Partial<Entry>) : written;
    const { type = 'any*', primary = index === 0 && claims === 0, description } = entry;
    const sequence = /(?<!\/)\*$/.test(type);
    const contentTypes = (sequence ? type.slice(0, -1) : type).replace(
      /^binary$/,
      'any -xml -html -text -json',
    );
    const invalid = invalidContentTypeToken(contentTypes);
    if (invalid !== undefined) {
      const help = suggestFrom(invalid, ['xml', 'html', 'text', 'json', 'binary', 'any']);
      source.complain(path, 'err:XS0111', `"${invalid}" is not a type of document`, help);
    }
    const location = source.file.locate(path, 'key');
    return { port, primary, sequence, contentTypes, description, location, ...extra(entry, path) };
  });
}

export function readConnections(
  source: PipelineSource,
  syntax: ConnectionsSyntax,
  at: YamlPath,
  bare: BarePorts,
): Connection[] {
  return listed(syntax, at).flatMap(([item, path]): Connection[] =>
    typeof item === 'string'
      ? item
          .split(/\s+/)
          .filter(Boolean)
          .map((word) => readPipe(word, bare, source.file.locate(path)))
      : [readDocument(source, item, path)],
  );
}

/** Connections in which a string is a file. */
export function readFiles(source: PipelineSource, syntax: ConnectionsSyntax, at: YamlPath): Connection[] {
  return listed(syntax, at).map(([item, path]) =>
    readDocument(source, typeof item === 'string' ? { href: item } : item, path),
  );
}

export function listed<Item>(syntax: Item | Item[], at: YamlPath): [Item, YamlPath][] {
  return Array.isArray(syntax) ? syntax.map((item, index) => [item, [...at, index]]) : [[syntax, at]];
}

function readPipe(word: string, bare: BarePorts, location: Pipe['location']): Pipe {
  const [first = '', step] = word.split('@');
  if (step !== undefined)
    return { kind: 'pipe', port: first || undefined, step: step || undefined, location };
  const owner = bare.get(word);
  return owner === undefined
    ? { kind: 'pipe', step: word, location }
    : { kind: 'pipe', step: owner, port: word, location };
}

function readDocument(
  source: PipelineSource,
  syntax: Exclude<ConnectionSyntax, string>,
  path: YamlPath,
): Connection {
  const { href, xml, text, json, 'content-type': contentType } = syntax;
  const context = source.contextAt(path);
  const { baseUri, location } = context;
  if ([href, xml, text, json].filter((each) => each !== undefined).length !== 1) {
    throw new PeciaError({
      code: 'invalid-value',
      message: 'give exactly one of href, xml, text and json',
      location,
    });
  }
  if (href !== undefined) {
    return { kind: 'document', href: source.value(href, path, 'path'), context, contentType, lazy: true };
  }
  const properties = { contentType, baseUri };
  if (text !== undefined) {
    const template = source.template(text, [...path, 'text']);
    return {
      kind: 'inline',
      location,
      expressions: template.filter((part) => typeof part !== 'string'),
      build: (valueOf) => {
        const parts = template.map((part) =>
          typeof part === 'string' ? part : valueOf(part).map(stringOf).join(' '),
        );
        return Document.text(parts.join(''), properties);
      },
    };
  }
  const document =
    xml === undefined
      ? Document.json(json as JsonValue, properties)
      : Document.xml(parseInline(xml, location), properties);
  return { kind: 'inline', location, expressions: [], build: () => document };
}

function parseInline(xml: string, location: Pipe['location']): ReturnType<typeof parseXml> {
  try {
    return parseXml(xml);
  } catch (error) {
    throw error instanceof PeciaError
      ? new PeciaError({ ...error.problem, location, related: undefined })
      : error;
  }
}
