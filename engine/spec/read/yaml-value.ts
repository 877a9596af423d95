import type * as z from 'zod';
import { PeciaError, throwProblems } from '../../diagnostics/problem.js';
import type { OptionDeclaration, Value } from '../../model/pipeline.js';
import { PipelineSource } from '../../syntax/yaml/source.js';
import type { YamlFile, YamlPath } from '../../syntax/yaml/yaml-file.js';
import { resolveName, type Namespaces, type QName } from '../../xml/names.js';
import type { Place } from '../scenario.js';

/** A value of a YAML spec, with its place and the namespaces in scope there. */
export class SpecValue {
  constructor(
    private readonly file: YamlFile,
    readonly namespaces: Namespaces,
    readonly data: unknown,
    private readonly path: YamlPath = [],
  ) {}

  get location(): Place {
    return { ...this.file.locate(this.path), uri: this.file.uri ?? '' };
  }

  at(key: string | number): SpecValue {
    const data: unknown = this.has(key) ? Reflect.get(Object(this.data), key) : undefined;
    return new SpecValue(this.file, this.namespaces, data, [...this.path, key]);
  }

  has(key: string | number): boolean {
    return typeof this.data === 'object' && this.data !== null && Object.hasOwn(this.data, key);
  }

  /** The items of a list, or the value as the only one. */
  get items(): SpecValue[] {
    if (Array.isArray(this.data)) return this.data.map((_, index) => this.at(index));
    return this.data === undefined ? [] : [this];
  }

  as<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
    return this.file.check(schema, this.data ?? null, this.path);
  }

  /** The value as it would be read in a pipeline. */
  asValue(form: OptionDeclaration['form']): Value {
    const source = new PipelineSource(this.file, this.namespaces);
    const value = source.value(this.data, this.path, form);
    throwProblems(source.problems);
    return value;
  }

  /** The same value with more prefixes; the key `default` stands for the empty one. */
  binding(namespaces: Readonly<Record<string, string>>): SpecValue {
    const added = Object.entries(namespaces).map(
      ([key, uri]) => [key === 'default' ? '' : key, uri] as const,
    );
    return new SpecValue(this.file, new Map([...this.namespaces, ...added]), this.data, this.path);
  }

  qname(text: string): QName {
    return (
      resolveName(text, this.namespaces) ??
      this.fail(`"${text}" is not a name, or its prefix is unknown`, 'bind a prefix under "namespaces"')
    );
  }

  fail(message: string, help?: string): never {
    throw new PeciaError({ code: 'invalid-spec', message, location: this.location, help });
  }
}
