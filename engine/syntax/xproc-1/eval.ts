import { PeciaError } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import type {
  Argument,
  Assignment,
  Call,
  Connection,
  Declaration,
  Port,
  Ports,
} from '../../model/pipeline.js';
import { UNNAMED_OUTPUT } from '../../model/pipeline.js';
import { atomic, truthOf } from '../../model/values.js';
import { createDocument, createElement } from '../../xml/build.js';
import { lexicalName, NS, qname, resolveName, sameName } from '../../xml/names.js';
import { attributeOf, childElements, rootElement } from '../../xml/query.js';
import type { Loader } from '../module.js';
import { EVAL, LEGACY_NS } from './names.js';

// XML Calabash's cx:eval. What it runs is a pipeline made for each call, which calls the given one.

const DOCUMENT = qname('cx:document', LEGACY_NS.cx);
const SOURCE = sequencePort('source', true);
const RESULT = sequencePort('result', true);
const CALL = 'evaluated';

export function declareEval(loader: Loader): Declaration {
  const type = (source: string): Assignment['as'] => ({ source, namespaces: new Map([['xs', NS.xs]]) });
  return {
    type: EVAL,
    label: lexicalName(EVAL),
    inputs: [
      SOURCE,
      { port: 'pipeline', primary: false, sequence: false, contentTypes: 'xml' },
      { ...sequencePort('options'), connections: [] },
    ],
    outputs: [RESULT],
    options: [
      { name: qname('step'), required: false, as: type('xs:QName?') },
      { name: qname('detailed'), required: false, as: type('xs:boolean?') },
    ],
    async load(inputs, options) {
      const declaration = await find(inputs, options, loader);
      const isDetailed = truthOf(options.get('detailed')?.value ?? []) === true;
      return declaration && pipelineCalling(declaration, inputs, isDetailed);
    },
  };
}

async function find(
  inputs: Ports,
  options: ReadonlyMap<string, Argument>,
  loader: Loader,
): Promise<Declaration | undefined> {
  const [pipeline] = inputs.get('pipeline') ?? [];
  if (!pipeline) return undefined;
  const { main, declarations } = await loader.readXProc(pipeline.tree);
  const [step] = options.get('step')?.value ?? [];
  if (step?.kind !== 'qname') return main ?? declarations[0];
  return (
    declarations.find(({ type }) => type && sameName(type, step.name)) ??
    refuse(`it declares no step ${lexicalName(step.name)}`)
  );
}

function pipelineCalling(declaration: Declaration, inputs: Ports, isDetailed: boolean): Declaration {
  const sources = inputs.get('source') ?? [];
  const given = isDetailed ? unwrap(sources, declaration) : toPrimaryPort(sources, declaration);
  const call: Call = {
    kind: 'call',
    name: CALL,
    declaration,
    inputs: declaration.inputs
      .filter(({ port, primary, connections }) => given.has(port) || primary || !connections)
      .map(({ port, connections }) => ({
        port,
        connections: given.get(port)?.map(inline) ?? connections ?? [],
      })),
    options: (inputs.get('options') ?? []).flatMap(readOptions),
  };
  const result = primaryOrOnly(declaration.outputs);
  const steps = isDetailed ? [call, wrapping(declaration.outputs)] : [call];
  const connections = isDetailed ? undefined : result ? [pipeFrom(result)] : [];
  return {
    label: lexicalName(EVAL),
    inputs: [SOURCE],
    outputs: [{ ...RESULT, connections }],
    options: [],
    steps,
  };
}

function toPrimaryPort(sources: readonly Document[], declaration: Declaration): Ports {
  const input = primaryOrOnly(declaration.inputs.filter(({ parameters }) => !parameters));
  return new Map(input && sources.length > 0 ? [[input.port, sources]] : []);
}

/** With `detailed`, a `cx:document` names the port of the document that it holds. Any other is for the primary port. */
function unwrap(sources: readonly Document[], declaration: Declaration): Ports {
  const ports = new Map<string, readonly Document[]>();
  for (const source of sources) {
    const root = rootElement(source.tree);
    const wrapper = root && sameName(root.name, DOCUMENT) ? root : undefined;
    const content = wrapper?.children.filter(({ kind }) => kind !== 'text');
    const document = content ? Document.xml(createDocument(content, source.baseUri)) : source;
    const name = wrapper && attributeOf(wrapper, 'port');
    const input =
      declaration.inputs.find(({ port, primary }) => (name === undefined ? primary : port === name)) ??
      refuse(name === undefined ? 'it has no primary input port' : `it has no input port "${name}"`);
    ports.set(input.port, [...(ports.get(input.port) ?? []), document]);
  }
  return ports;
}

/** A step that gives each document of the evaluated pipeline in a `cx:document` that names its port. */
function wrapping(outputs: readonly Port[]): Call {
  const wrap = (port: string, { tree, baseUri }: Document): Document =>
    Document.xml(createElement(DOCUMENT, { port }, tree.children), { baseUri });
  const wrapped = (ports: Ports): Document[] =>
    [...ports].flatMap(([port, documents]) => documents.map((document) => wrap(port, document)));
  const declaration: Declaration = {
    label: lexicalName(EVAL),
    inputs: outputs.map(({ port }) => sequencePort(port)),
    outputs: [sequencePort(UNNAMED_OUTPUT, true)],
    options: [],
    run: (ports) => Promise.resolve(new Map([[UNNAMED_OUTPUT, wrapped(ports)]])),
  };
  const inputs = outputs.map((output) => ({ port: output.port, connections: [pipeFrom(output)] }));
  return { kind: 'call', declaration, inputs, options: [] };
}

/** `<cx:options><cx:option name="…" value="…"/></cx:options>`, or one `cx:option` alone. */
function readOptions({ tree, baseUri }: Document): Assignment[] {
  const elements = childElements(tree).flatMap((root) =>
    root.name.local === 'options' ? childElements(root) : root,
  );
  return elements.map((element): Assignment => {
    const { namespaces, location } = element;
    const name = resolveName(attributeOf(element, 'name') ?? '', namespaces);
    const value = attributeOf(element, 'value');
    if (element.name.local !== 'option' || !name || value === undefined) {
      return refuse('each of its options must be a cx:option with a name and a value');
    }
    return {
      name,
      value: { kind: 'constant', value: [atomic('untypedAtomic', value)] },
      context: { namespaces, baseUri, location },
    };
  });
}

function primaryOrOnly(ports: readonly Port[]): Port | undefined {
  return ports.find(({ primary }) => primary || ports.length === 1);
}

function sequencePort(port: string, primary = false): Port {
  return { port, primary, sequence: true, contentTypes: 'any' };
}

function inline(document: Document): Connection {
  return { kind: 'inline', expressions: [], build: () => document };
}

function pipeFrom({ port }: Port): Connection {
  return { kind: 'pipe', step: CALL, port };
}

function refuse(message: string): never {
  throw new PeciaError({ code: 'err:XD0030', message });
}
