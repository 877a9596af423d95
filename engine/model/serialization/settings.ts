import { suggestFrom } from '../../diagnostics/suggest.js';
import { expandedName, NO_NAMESPACES, resolveName } from '../../xml/names.js';
import { tokensOf } from '../../xml/whitespace.js';
import { stringOf, type Item, type Sequence } from '../values.js';
import { encodingNamed, type Encoding } from './encoding.js';
import { parameterError } from './errors.js';

const NODE_METHODS = ['xml', 'xhtml', 'html', 'text'] as const;
const METHODS = [...NODE_METHODS, 'json', 'adaptive'] as const;
const NORMALIZATION_FORMS = ['none', 'NFC', 'NFD', 'NFKC', 'NFKD'] as const;

const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['0', false],
]);

export type Method = (typeof METHODS)[number];

/** The serialization parameters (Serialization 3.1, section 3), checked and with their defaults. */
export interface Settings {
  readonly method: Method;
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  readonly normalizationForm: (typeof NORMALIZATION_FORMS)[number];
  readonly characterMap: ReadonlyMap<string, string>;
  readonly itemSeparator: string | undefined;
  readonly indent: boolean;
  /** This and the next hold expanded names. */
  readonly suppressIndentation: ReadonlySet<string>;
  readonly cdataSectionElements: ReadonlySet<string>;
  readonly xmlVersion: string;
  readonly omitXmlDeclaration: boolean;
  readonly standalone: boolean | undefined;
  readonly doctypePublic: string | undefined;
  readonly doctypeSystem: string | undefined;
  readonly html5: boolean;
  readonly escapeUriAttributes: boolean;
  readonly includeContentType: boolean;
  readonly mediaType: string;
  readonly allowDuplicateNames: boolean;
  readonly jsonNodeOutputMethod: (typeof NODE_METHODS)[number];
}

export function readSettings(parameters: ReadonlyMap<string, Sequence>, defaultMethod: Method): Settings {
  const read = new ParameterReader(parameters);
  const method = read.choice('method', METHODS) ?? defaultMethod;
  const encoding = encodingNamed(read.string('encoding') ?? 'UTF-8');
  const version = read.string('version');
  const htmlVersion = read.string('html-version') ?? (method === 'html' ? version : undefined) ?? '5';
  const settings: Settings = {
    method,
    encoding,
    byteOrderMark: read.boolean('byte-order-mark') ?? encoding.needsMark,
    normalizationForm: read.choice('normalization-form', NORMALIZATION_FORMS) ?? 'none',
    characterMap: read.characterMap('use-character-maps'),
    itemSeparator: read.string('item-separator'),
    indent: read.boolean('indent') ?? false,
    suppressIndentation: read.names('suppress-indentation'),
    cdataSectionElements: read.names('cdata-section-elements'),
    xmlVersion: method === 'html' || version === undefined || version === '1' ? '1.0' : version,
    omitXmlDeclaration: read.boolean('omit-xml-declaration') ?? false,
    standalone: read.string('standalone') === 'omit' ? undefined : read.boolean('standalone'),
    doctypePublic: read.string('doctype-public') || undefined,
    doctypeSystem: read.string('doctype-system') || undefined,
    html5: Number(htmlVersion) >= 5,
    escapeUriAttributes: read.boolean('escape-uri-attributes') ?? true,
    includeContentType: read.boolean('include-content-type') ?? true,
    mediaType: read.string('media-type') ?? 'text/html',
    allowDuplicateNames: read.boolean('allow-duplicate-names') ?? false,
    jsonNodeOutputMethod: read.choice('json-node-output-method', NODE_METHODS) ?? 'xml',
  };
  if (!(Number(htmlVersion) >= 1)) throw parameterError(`"${htmlVersion}" is not a version of HTML`);
  const undeclarePrefixes = read.boolean('undeclare-prefixes') ?? false;
  if (method === 'xml' || method === 'xhtml') checkXmlSettings(settings, undeclarePrefixes);
  return settings;
}

function checkXmlSettings(settings: Settings, undeclarePrefixes: boolean): void {
  const { xmlVersion, omitXmlDeclaration, standalone, doctypeSystem } = settings;
  if (xmlVersion !== '1.0' && xmlVersion !== '1.1') {
    throw parameterError(`"${xmlVersion}" is not a version of XML`, 'use 1.0 or 1.1');
  }
  if (omitXmlDeclaration && standalone !== undefined) {
    throw parameterError('"standalone" needs the XML declaration, which "omit-xml-declaration" leaves out');
  }
  if (omitXmlDeclaration && xmlVersion === '1.1' && doctypeSystem !== undefined) {
    throw parameterError('XML 1.1 needs the XML declaration, which "omit-xml-declaration" leaves out');
  }
  if (undeclarePrefixes && xmlVersion === '1.0') throw parameterError('"undeclare-prefixes" needs XML 1.1');
}

/** Takes each parameter as a typed value or as the string that `xsl:output` or YAML would give. */
class ParameterReader {
  constructor(private readonly parameters: ReadonlyMap<string, Sequence>) {}

  string(name: string): string | undefined {
    const [item, ...more] = this.parameters.get(name) ?? [];
    if (!item) return undefined;
    return (more.length === 0 ? stringOf(item) : undefined) ?? this.#refuse(name, 'a single value');
  }

  boolean(name: string): boolean | undefined {
    const value = this.string(name);
    if (value === undefined) return undefined;
    return BOOLEANS.get(value.trim()) ?? this.#refuse(name, 'true or false');
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.string(name)?.trim();
    const choice = choices.find((each) => each === value);
    if (value === undefined || choice) return choice;
    throw parameterError(
      `the serialization parameter "${name}" cannot be "${value}"`,
      suggestFrom(value, choices),
    );
  }

  names(name: string): Set<string> {
    const namesIn = (item: Item): string[] => {
      if (item.kind === 'qname') return [expandedName(item.name)];
      if (item.kind === 'array') return item.members.flat().flatMap(namesIn);
      return tokensOf(stringOf(item)).map((token) =>
        expandedName(
          resolveName(token, NO_NAMESPACES) ?? this.#refuse(name, 'names such as note or Q{uri}note'),
        ),
      );
    };
    return new Set(this.parameters.get(name)?.flatMap(namesIn));
  }

  characterMap(name: string): Map<string, string> {
    const refuse = (): never => this.#refuse(name, 'a map from single characters to strings');
    const entries = (this.parameters.get(name) ?? []).flatMap((item) =>
      item.kind === 'map' ? item.entries : refuse(),
    );
    return new Map(
      entries.map(([key, [value]]) => {
        const character = stringOf(key) ?? '';
        return /^.$/su.test(character) ? [character, (value && stringOf(value)) ?? refuse()] : refuse();
      }),
    );
  }

  #refuse(name: string, wanted: string): never {
    throw parameterError(`the serialization parameter "${name}" must be ${wanted}`);
  }
}
