import { PeciaError } from '../../diagnostics/problem.js';
import { baseUriWithin } from '../../model/base-uri.js';
import type { Declaration } from '../../model/pipeline.js';
import { resolveUri } from '../../model/uri.js';
import { expandedName, NS, type QName } from '../../xml/names.js';
import { attributeOf, rootElement, walk } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Loader } from '../module.js';
import { declaredType } from './assignments.js';
import { childrenOf, kindOf, nameIn, refuse } from './elements.js';
import { LEGACY_NS } from './names.js';

/** What the upgrade of a call must know of the step that it calls. */
export interface Signature {
  readonly parameterPorts: readonly string[];
  readonly primaryParameterPort?: string;
  readonly hasPrimaryOutput: boolean;
  /** The type to call, if the step is built in. */
  readonly builtIn?: QName;
  /** The declaration of a built-in step. */
  readonly declaration?: Declaration;
  /** The `cx:as` of its options, by expanded name. */
  readonly optionTypes?: ReadonlyMap<string, string>;
}

/** By expanded name. */
export type Signatures = ReadonlyMap<string, Signature>;

/** Calabash declares its extensions in libraries at this address. They are built in here. */
export function isCalabashLibrary(href: string): boolean {
  return /^https?:\/\/xmlcalabash\.com\/extension\/steps\//.test(href.trim());
}

/** The signatures of the steps that a file calls or declares. */
export async function collectSignatures(
  root: XmlElement,
  baseUri: string | undefined,
  loader: Loader,
): Promise<Signatures> {
  const signatures = new Map<string, Signature>();
  const seen = new Set<string>();
  const types = new Map<string, QName>();
  const uselessImports: XmlElement[] = [];

  const scan = async (container: XmlElement, outerBase: string | undefined): Promise<void> => {
    const base = baseUriWithin(container, outerBase);
    for (const child of childrenOf(container, 'import')) await follow(child, base);
    for (const child of childrenOf(container, 'declare-step', 'pipeline')) await scan(child, base);
    const type = nameIn(container, 'type');
    if (type) signatures.set(expandedName(type), declaredSignature(container));
  };

  const follow = async (element: XmlElement, base: string | undefined): Promise<void> => {
    const href = attributeOf(element, 'href') ?? '';
    if (isCalabashLibrary(href)) return;
    try {
      const uri = resolveUri(href, baseUriWithin(element, base));
      if (seen.has(uri)) return;
      seen.add(uri);
      // XProc files may import each other in a circle, so they are looked at, not loaded.
      if (!loader.isXProc(uri)) {
        for (const declaration of (await loader.import(uri)).declarations) {
          if (declaration.type) signatures.set(expandedName(declaration.type), plainSignature(declaration));
        }
      } else {
        const document = loader.resources.readXml(uri);
        const imported = rootElement(document);
        if (imported && ['declare-step', 'pipeline'].includes(kindOf(imported)) && !nameIn(imported, 'type'))
          uselessImports.push(element);
        if (imported) await scan(imported, document.baseUri);
      }
    } catch (error) {
      // The reader meets the same fault when it follows the import, and knows more about its place.
      if (!(error instanceof PeciaError)) throw error;
    }
  };

  await scan(root, baseUri);
  // Those of other files are met when those are upgraded.
  const useless = uselessImports.find(({ location }) => location?.uri === root.location?.uri);
  if (useless)
    refuse(useless, 'err:XS0053', 'the imported pipeline has no type to call it by', 'give it a "type"');
  walk(root, (node) => {
    if (node.kind !== 'element') return false;
    const type = nameIn(node, 'type') ?? node.name;
    for (const name of [node.name, type]) types.set(expandedName(name), name);
    return !['inline', 'documentation', 'pipeinfo'].includes(kindOf(node));
  });
  for (const [key, type] of types) {
    const signature = await builtInSignature(type, loader);
    if (signature) signatures.set(key, signature);
  }
  return signatures;
}

function plainSignature({ outputs }: Declaration): Signature {
  return { parameterPorts: [], hasPrimaryOutput: outputs.some(({ primary }) => primary) };
}

/** In the built-in steps of XProc 1.0, a port named `parameters` is the primary parameter port, save in `p:parameters`. */
async function builtInSignature(type: QName, loader: Loader): Promise<Signature | undefined> {
  const moved = { ...type, namespace: LEGACY_NS.p1 };
  const legacy = type.namespace === NS.p ? await loader.builtIn(moved) : undefined;
  const declaration = legacy ?? (await loader.builtIn(type));
  if (!declaration) return undefined;
  const signature = { ...plainSignature(declaration), builtIn: legacy ? moved : type, declaration };
  if (!legacy?.inputs.some(({ port }) => port === 'parameters')) return signature;
  const primaryParameterPort = type.local === 'parameters' ? undefined : 'parameters';
  return { ...signature, parameterPorts: ['parameters'], primaryParameterPort };
}

export function isParameterPort(input: XmlElement): boolean {
  return attributeOf(input, 'kind') === 'parameter';
}

/** The primary one of some ports: the one that says so, or the only one unless it says otherwise. */
export function primaryOf(ports: readonly XmlElement[]): XmlElement | undefined {
  const stated = ports.find((port) => attributeOf(port, 'primary') === 'true');
  return stated ?? ports.find((port) => ports.length === 1 && attributeOf(port, 'primary') !== 'false');
}

function declaredSignature(declaration: XmlElement): Signature {
  const ports = childrenOf(declaration, 'input').filter(isParameterPort);
  const nameOf = (port: XmlElement): string => attributeOf(port, 'port') ?? '';
  const parameterPorts = ports.map(nameOf);
  const optionTypes = new Map<string, string>();
  for (const option of childrenOf(declaration, 'option')) {
    const [name, type] = [nameIn(option), declaredType(option)];
    if (name && type !== undefined) optionTypes.set(expandedName(name), type);
  }
  if (kindOf(declaration) === 'pipeline') {
    return {
      parameterPorts: [...parameterPorts, 'parameters'],
      primaryParameterPort: 'parameters',
      hasPrimaryOutput: true,
      optionTypes,
    };
  }
  const primary = primaryOf(ports);
  const hasPrimaryOutput = primaryOf(childrenOf(declaration, 'output')) !== undefined;
  return { parameterPorts, primaryParameterPort: primary && nameOf(primary), hasPrimaryOutput, optionTypes };
}
