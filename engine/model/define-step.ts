import type * as z from 'zod';
import { PeciaError } from '../diagnostics/problem.js';
import { NS } from '../xml/names.js';
import type { XmlDocument, XmlElement } from '../xml/tree.js';
import type { StepContext } from './context.js';
import { Document } from './document.js';
import { adaptOption, type OptionAdapter } from './option-schema.js';
import type { Argument, Declaration, InputPort, Ports } from './pipeline.js';
import type { JsonValue } from './values.js';

interface Contents {
  xml: XmlDocument;
  text: string;
  json: JsonValue;
  binary: Uint8Array;
}

type Kind = keyof Contents;

/** A port that passes whole documents, with their properties and without reading them. */
export interface DocumentPort {
  /** A `content-types` list: `any`, `xml html`, `text/csv`… It may be given as an array. */
  readonly contentTypes: string | readonly string[];
  readonly sequence?: boolean;
  /** By default the first port is the primary one. */
  readonly primary?: boolean;
  /** An input that is empty unless a call connects it. It must be a sequence. */
  readonly optional?: boolean;
  readonly description?: string;
}

/** `'xml'`, `'text'`, `'json'` and `'binary'` pass one document's bare content; with `*`, an array of them. */
export type PortType = Kind | `${Kind}*` | DocumentPort;

type PortTypes = Readonly<Record<string, PortType>>;

type Received<Type> = Type extends Kind
  ? Contents[Type]
  : Type extends `${infer K extends Kind}*`
    ? readonly Contents[K][]
    : Type extends { sequence: true }
      ? readonly Document[]
      : Document;

type Produced<K extends Kind> = Contents[K] | Document | (K extends 'xml' ? XmlElement : never);

type Returned<Type> = Type extends Kind
  ? Produced<Type>
  : Type extends `${infer K extends Kind}*`
    ? readonly Produced<K>[]
    : Received<Type>;

type Results<Outputs> = { readonly [Port in keyof Outputs]: Returned<Outputs[Port]> };

export interface StepDefinition<
  Inputs extends PortTypes,
  Outputs extends PortTypes,
  Options extends z.ZodObject,
> {
  readonly name: string;
  /** The namespace of its type in XProc; by default `urn:pecia`. */
  readonly namespace?: string;
  readonly description?: string;
  readonly inputs?: Inputs;
  readonly outputs?: Outputs;
  readonly options?: Options;
  /** Cache each call by itself. For steps that take far longer than it takes to hash their input. */
  readonly costly?: boolean;
  /** Only plumbing: it runs, but `pecia list` and the reference leave it out. */
  readonly internal?: boolean;
  /** Bare content that it returns inherits the base URI and properties of the primary input. */
  run(
    inputs: { readonly [Port in keyof Inputs]: Received<Inputs[Port]> },
    options: z.output<Options>,
    context: StepContext,
  ): Results<Outputs> | Promise<Results<Outputs>>;
}

/** A step type, as `defineStep` makes it. Export it from a module, and pipelines that import the module can call it. */
export interface DefinedStep {
  /** @internal */
  readonly declaration: Declaration;
  readonly name: string;
}

export function defineStep<
  const Inputs extends PortTypes = Record<string, never>,
  const Outputs extends PortTypes = Record<string, never>,
  Options extends z.ZodObject = z.ZodObject<Record<string, never>>,
>(definition: StepDefinition<Inputs, Outputs, Options>): DefinedStep {
  const { name, namespace = NS.pecia, description, costly, internal } = definition;
  const inputTypes: PortTypes = definition.inputs ?? {};
  const outputTypes: PortTypes = definition.outputs ?? {};
  const inputs = declarePorts(inputTypes);
  const outputs = declarePorts(outputTypes);
  const shape: z.core.$ZodShape = definition.options?.shape ?? {};
  const adapters = Object.entries(shape).map(([key, schema]) => adaptOption(key, schema));

  const run = async (
    ports: Ports,
    given: ReadonlyMap<string, Argument>,
    context: StepContext,
  ): Promise<Ports> => {
    const options = parseOptions(definition.options, adapters, given);
    const received = Object.entries(inputTypes).map(([port, type]) => [
      port,
      unpack(type, ports.get(port) ?? []),
    ]);
    const returned: unknown = await definition.run(
      Object.fromEntries(received) as never,
      options as never,
      context,
    );
    const primary = ports.get(inputs.find((port) => port.primary)?.port ?? '');
    const model = primary?.length === 1 ? primary[0] : undefined;
    const results = new Map(Object.entries(returned ?? {}));
    return new Map(
      Object.entries(outputTypes).map(([port, type]) => [port, pack(port, type, results.get(port), model)]),
    );
  };
  const type = { namespace, local: name, prefix: '' };
  const options = adapters.map((adapter) => adapter.declaration);
  return {
    name,
    declaration: { type, label: name, description, inputs, outputs, options, costly, internal, run },
  };
}

export function isDefinedStep(value: unknown): value is DefinedStep {
  return typeof value === 'object' && value !== null && 'declaration' in value && 'name' in value;
}

const CONTENT_TYPES = new Map([
  ['xml', 'xml html'],
  ['text', 'text'],
  ['json', 'json'],
  ['binary', 'any -xml -html -text -json'],
]);

function declarePorts(types: PortTypes): InputPort[] {
  const explicit = Object.values(types).some((type) => typeof type === 'object' && type.primary === true);
  return Object.entries(types).map(([port, type], index) => {
    const primary = index === 0 && !explicit;
    if (typeof type === 'object') {
      const { sequence = false, description, optional } = type;
      const contentTypes = contentTypesOf(port, type.contentTypes);
      const connections = optional ? [] : undefined;
      return { port, primary: type.primary ?? primary, sequence, contentTypes, description, connections };
    }
    const contentTypes = CONTENT_TYPES.get(type.replace(/\*$/, ''));
    if (contentTypes !== undefined) return { port, primary, sequence: type.endsWith('*'), contentTypes };
    throw new PeciaError({
      code: 'invalid-step',
      message: `the port "${port}" has the unknown type "${type}"`,
      help: 'use xml, text, json or binary, with * for a sequence',
    });
  });
}

/** A step module's types are not checked when it runs, so this may be given anything. */
function contentTypesOf(port: string, given: unknown): string {
  const list: unknown[] = [given].flat();
  if (list.length > 0 && list.every((each) => typeof each === 'string')) return list.join(' ');
  throw new PeciaError({
    code: 'invalid-step',
    message: `the port "${port}" needs its contentTypes as a string or a list of strings`,
    help: "write, for example, contentTypes: 'xml html'",
  });
}

function parseOptions(
  schema: z.ZodObject | undefined,
  adapters: readonly OptionAdapter[],
  given: ReadonlyMap<string, Argument>,
): unknown {
  const entries = adapters.map(({ declaration: { name }, deliver }) => [
    name.local,
    deliver(given.get(name.local)),
  ]);
  const parsed = schema?.safeParse(Object.fromEntries(entries));
  if (parsed?.success !== false) return parsed?.data ?? {};
  const [issue] = parsed.error.issues;
  throw new PeciaError({
    code: 'err:XD0036',
    message: `the option "${issue?.path.join('.') ?? ''}" has a wrong value: ${issue?.message ?? ''}`,
    location: given.get(String(issue?.path[0]))?.context.location,
  });
}

function unpack(type: PortType, documents: readonly Document[]): unknown {
  if (typeof type === 'object') return type.sequence ? documents : documents[0];
  const contents = documents.map((document) => {
    if (type.startsWith('xml')) return document.tree;
    if (type.startsWith('text')) return document.text;
    return type.startsWith('json') ? document.json : document.bytes;
  });
  return type.endsWith('*') ? contents : contents[0];
}

function pack(port: string, type: PortType, returned: unknown, model: Document | undefined): Document[] {
  const many = typeof type === 'object' ? type.sequence === true : type.endsWith('*');
  const kind = typeof type === 'object' ? undefined : type.replace(/\*$/, '');
  const items: unknown[] = many && Array.isArray(returned) ? returned : [returned];
  return items.map((item) => {
    const document = item instanceof Document ? item : wrap(kind, item, model);
    if (document) return document;
    throw new PeciaError({
      code: 'invalid-step',
      message: `the step did not return ${kind ?? 'a document'} for its port "${port}"`,
      help: `end its run function with: return { ${port}: … }`,
    });
  });
}

function wrap(kind: string | undefined, content: unknown, model: Document | undefined): Document | undefined {
  const sameKind = model?.kind === kind || (model?.kind === 'html' && kind === 'xml');
  const properties = new Map(model?.properties);
  if (!sameKind) properties.delete('serialization');
  const inherited = {
    contentType: sameKind ? model?.contentType : undefined,
    baseUri: model?.baseUri,
    properties,
  };
  if (kind === 'xml' && isTree(content)) return Document.xml(content, inherited);
  if (kind === 'text' && typeof content === 'string') return Document.text(content, inherited);
  if (kind === 'binary' && content instanceof Uint8Array) return Document.binary(content, inherited);
  return kind === 'json' && content !== undefined
    ? Document.json(content as JsonValue, inherited)
    : undefined;
}

function isTree(value: unknown): value is XmlDocument | XmlElement {
  return typeof value === 'object' && value !== null && 'kind' in value && 'children' in value;
}
