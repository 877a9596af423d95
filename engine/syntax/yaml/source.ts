import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import { parseTemplate, type Expression, type StaticContext, type Template } from '../../model/expression.js';
import type { OptionDeclaration, Value } from '../../model/pipeline.js';
import { atomic, fromJson, type JsonValue } from '../../model/values.js';
import type { Namespaces } from '../../xml/names.js';
import { variableHelp, type YamlFile, type YamlPath } from './yaml-file.js';

/** Turns the scalars, lists and maps of one pipeline file into values, and gathers the file's problems. */
export class PipelineSource {
  readonly problems: Problem[] = [];
  /** The names of the file's options, and of its variables so far. */
  readonly variables = new Set<string>();

  constructor(
    readonly file: YamlFile,
    readonly namespaces: Namespaces,
  ) {}

  contextAt(path: YamlPath, part?: 'key'): StaticContext {
    return { namespaces: this.namespaces, baseUri: this.file.uri, location: this.file.locate(path, part) };
  }

  complain(path: YamlPath, code: string, message: string, help?: string): void {
    this.problems.push({ code, message, help, location: this.file.locate(path, 'key') });
  }

  /** Notes a failure and goes on, so that one check reports every mistake. */
  async attempt<Result>(read: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      this.problems.push(...error.problems);
      return undefined;
    }
  }

  expression(source: string, path: YamlPath): Expression {
    return { ...this.contextAt(path), source };
  }

  template(text: string, path: YamlPath): Template {
    return parseTemplate(text, this.contextAt(path));
  }

  value(data: unknown, path: YamlPath, form?: OptionDeclaration['form']): Value {
    if (Array.isArray(data)) {
      return { kind: 'sequence', items: data.map((item, index) => this.value(item, [...path, index], form)) };
    }
    if (typeof data === 'object' && data !== null) {
      const entries = Object.entries(data).map(([key, entry]) => {
        if (entry === null && /^[$/.]/.test(key)) {
          this.complain(
            path,
            'invalid-value',
            `YAML reads {${key}} as a map`,
            `write it in quotation marks: "{${key}}"`,
          );
        }
        return [key, this.value(entry, [...path, key])] as const;
      });
      return { kind: 'map', entries };
    }
    if (typeof data !== 'string') return { kind: 'constant', value: fromJson(data as JsonValue) };
    this.#refuseShellVariable(data, path, form);
    // Braces belong to XPath there, unless the whole value is one variable.
    if (form === 'expression' && !/^\{\$[^{}]+\}$/.test(data)) {
      return { kind: 'constant', value: [atomic('string', data)] };
    }
    const template = this.template(data, path);
    const [first] = template;
    if (form === 'path') return { kind: 'path', template };
    return template.length === 1 && typeof first === 'object'
      ? { kind: 'select', expression: first }
      : { kind: 'template', template };
  }

  /** `${source}` is a dollar sign and the element `source`, and `$source` is no variable outside braces. */
  #refuseShellVariable(text: string, path: YamlPath, form: OptionDeclaration['form']): void {
    const [written, name] =
      /\$\{([\w-]+)\}/.exec(text) ?? (form === 'path' ? /^\$([\w-]+)/.exec(text) : null) ?? [];
    if (name === undefined) return;
    const isPathTemplate = form === 'path' && written?.endsWith('}');
    if (!isPathTemplate && !this.variables.has(name)) return;
    this.problems.push({
      code: 'invalid-value',
      message: `${written ?? ''} does not stand for the value of "${name}"`,
      location: this.file.locate(path),
      help: variableHelp(name),
    });
  }
}
