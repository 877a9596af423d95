import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import type * as z from 'zod';
import {
  messageOf,
  PeciaError,
  throwProblems,
  type Location,
  type Problem,
} from '../../diagnostics/problem.js';
import { suggestFrom } from '../../diagnostics/suggest.js';

export type YamlPath = readonly PropertyKey[];

/** A parsed YAML file that can say where each of its values stands. */
export class YamlFile {
  readonly data: unknown;
  readonly #document: Document;
  readonly #lines = new LineCounter();

  constructor(
    text: string,
    readonly uri: string | undefined,
  ) {
    this.#document = parseDocument(text, {
      lineCounter: this.#lines,
      prettyErrors: false,
      logLevel: 'silent',
    });
    const [error] = this.#document.errors;
    if (error) {
      const line = text.split('\n')[this.#lines.linePos(error.pos[0]).line - 1] ?? '';
      throw new PeciaError({
        code: 'invalid-yaml',
        message: `this is not valid YAML: ${error.message}`,
        location: this.#at(error.pos[0]),
        help: remedyForBraces(line),
      });
    }
    try {
      this.data = this.#document.toJS();
    } catch (cause) {
      throw new PeciaError({ code: 'invalid-yaml', message: messageOf(cause), location: { uri } });
    }
  }

  /** Where the value at `path` (or its key) stands; failing that, the nearest value around it. */
  locate(path: YamlPath, part: 'key' | 'value' = 'value'): Location {
    let node: unknown = this.#document.contents;
    let offset = 0;
    for (const [index, segment] of path.entries()) {
      if (isAlias(node)) node = node.resolve(this.#document);
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(segment))
        : undefined;
      node = isSeq(node) && typeof segment === 'number' ? node.items[segment] : pair?.value;
      const shown = pair && (index < path.length - 1 || part === 'key' || !isScalar(node)) ? pair.key : node;
      if (!isNode(shown)) break;
      offset = shown.range?.[0] ?? offset;
    }
    return this.#at(offset);
  }

  /** Checks `value`, which stands at `path`, against a schema. Every mismatch is reported with its line. */
  check<Schema extends z.ZodType>(
    schema: Schema,
    value: unknown = this.data,
    path: YamlPath = [],
  ): z.output<Schema> {
    const parsed = schema.safeParse(value, { jitless: true, reportInput: true });
    if (!parsed.success)
      throwProblems(parsed.error.issues.flatMap((issue) => this.#explain(issue, schema, path, [])));
    return parsed.data as z.output<Schema>;
  }

  #explain(issue: z.core.$ZodIssue, schema: z.ZodType, root: YamlPath, outer: YamlPath): Problem[] {
    const inner = [...outer, ...issue.path];
    const path = [...root, ...inner];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        code: 'unknown-key',
        message: `"${key}" has no meaning here`,
        location: this.locate([...path, key], 'key'),
        help: suggestFrom(key, keysAt(schema, inner)),
      }));
    }
    if (issue.code === 'invalid_union') {
      // The alternative of the right type is the one that the author meant.
      const meant = issue.errors.find(
        (issues) => !issues.some((i) => i.code === 'invalid_type' && !i.path.length),
      );
      if (meant) return meant.flatMap((each) => this.#explain(each, schema, root, inner));
    }
    const key = path.findLast((segment) => typeof segment === 'string');
    const subject = key === undefined ? 'this file' : `"${key}"`;
    const missing = issue.input === undefined && issue.code !== 'custom';
    const choices = issue.code === 'invalid_value' ? issue.values.map(String) : undefined;
    return [
      {
        code: 'invalid-value',
        message: missing ? `${subject} is missing` : `${subject} has a wrong value: ${plainly(issue)}`,
        location: this.locate(path),
        help: choices && suggestFrom(typeof issue.input === 'string' ? issue.input : '', choices),
      },
    ];
  }

  #at(offset: number): Location {
    const { line, col } = this.#lines.linePos(offset);
    return { uri: this.uri, line: Math.max(line, 1), column: Math.max(col, 1) };
  }
}

const YAML_TERMS: Readonly<Record<string, string>> = {
  object: 'keys with values',
  record: 'keys with values',
  array: 'a list',
  string: 'text',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

function plainly(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `expected ${YAML_TERMS[issue.expected] ?? issue.expected}`;
  return issue.code === 'invalid_value' ? JSON.stringify(issue.input) : issue.message;
}

/** The keys that a schema allows at a path. */
function keysAt(schema: z.core.$ZodType | undefined, path: YamlPath): string[] {
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod.def;
  if (!definition) return [];
  const [first, ...rest] = path;
  if ('innerType' in definition) return keysAt(definition.innerType, path);
  switch (definition.type) {
    case 'object':
      return first === undefined
        ? Object.keys(definition.shape)
        : keysAt(definition.shape[String(first)], rest);
    case 'array':
      return keysAt(definition.element, rest);
    case 'record':
      return keysAt(definition.valueType, rest);
    case 'union':
      return [...new Set(definition.options.flatMap((alternative) => keysAt(alternative, path)))];
    case 'pipe':
      return [...keysAt(definition.in, path), ...keysAt(definition.out, path)];
    case 'lazy':
      return keysAt(definition.getter(), path);
    default:
      return [];
  }
}

function remedyForBraces(line: string): string | undefined {
  const [, name] = /\$\{([\w-]+)\}/.exec(line) ?? [];
  if (name !== undefined) return variableHelp(name);
  return /: +\{[$/.]/.test(line) ? 'put a value that starts with "{" in quotation marks' : undefined;
}

/** For a variable that is written as in a shell. */
export function variableHelp(name: string): string {
  return `write the dollar sign inside braces, and the whole in quotation marks: "{$${name}}"`;
}
