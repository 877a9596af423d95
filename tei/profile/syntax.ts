import {
  attributeOf,
  interned,
  messageOf,
  NCNAME,
  qname,
  resolveName,
  sameName,
  z,
  type Namespaces,
  type QName,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { TEI_NAMESPACE } from '../tei.js';

// A profile picks elements with the simplest of XSLT's patterns, such as `note[@type='editorial']`.
// They are tested on every element of every witness, which is too often to ask an XPath processor.

export type ElementTest = (node: XmlNode | undefined) => boolean;

/** The test for an empty list of patterns, by which a pass knows that it has nothing to do. */
export const NO_ELEMENT: ElementTest = () => false;

/** Schemas for the values that may use a profile's namespace prefixes. */
export interface ProfileSyntax {
  /** One pattern or a list of them; by default `fallback`. */
  readonly elements: (...fallback: string[]) => z.ZodPrefault<z.ZodType<ElementTest, string | string[]>>;
  /** A value for each pattern. Look it up with `valueFor`. */
  readonly byPattern: <Value>(value: z.ZodType<Value>) => z.ZodPrefault<z.ZodType<readonly Rule<Value>[]>>;
  /** The name of an attribute. */
  readonly attribute: () => z.ZodType<QName, string>;
}

/** A value for the elements that a pattern picks. In a list, the more particular patterns come later. */
export interface Rule<Value> {
  readonly applies: ElementTest;
  readonly value: Value;
}

export function valueFor<Value>(element: XmlElement, rules: readonly Rule<Value>[]): Value | undefined {
  if (rules.length === 0) return undefined;
  return rules.findLast(({ applies }) => applies(element))?.value;
}

interface Pattern {
  /** Undefined for `*`. */
  readonly name: QName | undefined;
  readonly conditions: readonly { readonly attribute: QName; readonly value: string | undefined }[];
}

const NAME = `${NCNAME}(?::${NCNAME})?`;
const PREDICATE = `\\[\\s*@(${NAME})\\s*(?:=\\s*(?:'([^']*)'|"([^"]*)")\\s*)?\\]`;
const PATTERN = new RegExp(`^(\\*|${NAME})((?:${PREDICATE})*)$`, 'u');

export function profileSyntax(namespaces: Namespaces): ProfileSyntax {
  const name = (text: string): QName => {
    const resolved = resolveName(text, namespaces);
    if (resolved) return resolved;
    throw new SyntaxError(`"${text}" is no name, or its prefix is not listed under "namespaces"`);
  };
  const pattern = parsedWith((text) => parsePattern(text, name));
  return {
    elements: (...fallback) => oneOrMore(pattern).transform(anyOf).prefault(fallback),
    byPattern: (value) =>
      z
        .record(z.string(), value)
        .transform((record) => Object.entries(record))
        .pipe(z.array(z.tuple([pattern, z.custom<z.output<typeof value>>()])))
        .transform((rules) =>
          rules
            .toSorted(([a], [b]) => a.conditions.length - b.conditions.length)
            .map(([each, value]) => ({ applies: anyOf([each]), value })),
        )
        .prefault({}),
    attribute: () => parsedWith(name),
  };
}

/** A JavaScript regular expression in Unicode mode. */
export function regularExpression(flags = ''): z.ZodType<RegExp, string> {
  return parsedWith((source) => new RegExp(source, `u${flags}`));
}

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Keys with values, as a map, so that no key from a document can meet a property of `Object`. */
export function table<Value>(value: z.ZodType<Value>): z.ZodPrefault<z.ZodType<ReadonlyMap<string, Value>>> {
  return z
    .record(z.string(), value)
    .transform((record) => new Map(Object.entries(record)))
    .prefault({});
}

/** A list, whose brackets may be left out around a single item. */
export function oneOrMore<Item>(item: z.ZodType<Item, string>): z.ZodType<Item[], string | string[]> {
  return z.union([z.string().transform((one) => [one]), z.array(z.string())]).pipe(z.array(item));
}

function parsedWith<Result>(parse: (text: string) => Result): z.ZodType<Result, string> {
  return z.string().transform((text, context) => {
    try {
      return parse(text);
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error), input: text });
      return z.NEVER;
    }
  });
}

function parsePattern(text: string, name: (text: string) => QName): Pattern {
  const [, step, predicates = ''] = PATTERN.exec(text.trim()) ?? [];
  if (step === undefined) {
    throw new SyntaxError(`"${text}" is not of the form name, name[@attribute] or name[@attribute='value']`);
  }
  const written = step === '*' ? undefined : name(step);
  const conditions = [...predicates.matchAll(new RegExp(PREDICATE, 'gu'))].map(
    ([, attribute = '', single, double]) => ({ attribute: name(attribute), value: single ?? double }),
  );
  return { name: written && qname(interned(written.local), written.namespace || TEI_NAMESPACE), conditions };
}

function anyOf(patterns: readonly Pattern[]): ElementTest {
  if (patterns.length === 0) return NO_ELEMENT;
  return (node) => {
    if (node?.kind !== 'element') return false;
    for (const { name, conditions } of patterns) {
      if ((name === undefined || sameName(node.name, name)) && meets(node, conditions)) return true;
    }
    return false;
  };
}

function meets(element: XmlElement, conditions: Pattern['conditions']): boolean {
  for (const { attribute, value } of conditions) {
    const actual = attributeOf(element, attribute);
    if (value === undefined ? actual === undefined : actual !== value) return false;
  }
  return true;
}
