import * as z from 'zod';
import { outputsOf, primaryOf } from '../../compile/signature.js';
import { PeciaError } from '../../diagnostics/problem.js';
import { didYouMean, suggestFrom } from '../../diagnostics/suggest.js';
import type * as Model from '../../model/pipeline.js';
import { NS, qname, resolveName, sameName, type QName } from '../../xml/names.js';
import type { StepTypes } from '../step-types.js';
import { listed, readConnections, readFiles, readOutputs, type BarePorts } from './ports.js';
import type { BranchSyntax, ConnectionsSyntax, StepSyntax, SubpipelineSyntax } from './schema.js';
import { callSchema, compoundSchemas, connectionsSchema, stepSchema } from './schema.js';
import type { PipelineSource } from './source.js';
import type { YamlPath } from './yaml-file.js';

const COMMON_KEYS = Object.keys(stepSchema.shape);
const RESULT: Model.OutputPort = { port: 'result', primary: true, sequence: true, contentTypes: 'any' };
const itemSchema = z.union([z.string(), z.record(z.string(), z.unknown())], 'expected a step');

/** One list item, taken apart. */
interface Item {
  readonly type: string;
  readonly body: unknown;
  /** The path of `body`. */
  readonly path: YamlPath;
  readonly base: Model.StepBase;
  readonly inputs: readonly Model.WithInput[];
  readonly bare: BarePorts;
}

/** Reads the `steps` lists of one pipeline. */
export class StepReader {
  constructor(
    private readonly source: PipelineSource,
    private readonly types: StepTypes,
  ) {}

  async subpipeline(syntax: SubpipelineSyntax, path: YamlPath, bare: BarePorts): Promise<Model.Subpipeline> {
    const steps: Model.Step[] = [];
    for (const [item, at] of listed(syntax.steps, [...path, 'steps'])) {
      const step = await this.source.attempt(() => this.#step(this.#item(item, at, bare)));
      if (step) steps.push(step);
    }
    const last = steps.findLast((step) => step.kind !== 'variable');
    const implicit = last && primaryOf(outputsOf(last)) ? [RESULT] : [];
    const outputs = syntax.outputs
      ? readOutputs(this.source, syntax.outputs, [...path, 'outputs'], bare)
      : implicit;
    return { steps, outputs, location: this.source.file.locate(path, 'key') };
  }

  #item(data: unknown, at: YamlPath, bare: BarePorts): Item {
    const { file } = this.source;
    const written = file.check(itemSchema, data, at);
    const entries = typeof written === 'string' ? { [written]: null } : written;
    const [type, stray] = Object.keys(entries).filter((key) => !COMMON_KEYS.includes(key));
    if (type === undefined) {
      const help = 'start the item with the step, as in "- xslt: { stylesheet: page.xsl }"';
      throw new PeciaError({
        code: 'invalid-value',
        message: 'this item names no step',
        location: file.locate(at),
        help,
      });
    }
    if (stray !== undefined) {
      throw new PeciaError({
        code: 'unknown-key',
        message: `"${stray}" has no meaning beside the step "${type}"`,
        location: file.locate([...at, stray], 'key'),
        help:
          didYouMean(stray, COMMON_KEYS) ?? `indent an option under "${type}"; start another step with "- "`,
      });
    }
    const common = file.check(stepSchema, entries, at);
    const path = typeof written === 'string' ? at : [...at, type];
    const base = {
      name: common.name,
      location: file.locate(path, 'key'),
      depends: common.depends === undefined ? undefined : [common.depends].flat(),
      message:
        common.message === undefined ? undefined : this.source.template(common.message, [...at, 'message']),
      timeout: common.timeout,
    };
    return { type, body: entries[type], path, base, bare, inputs: this.#inputs(common, at, bare) };
  }

  #inputs({ in: written }: StepSyntax, at: YamlPath, bare: BarePorts): Model.WithInput[] {
    const read = (syntax: ConnectionsSyntax, path: YamlPath, port?: string): Model.WithInput => ({
      port,
      connections: readConnections(this.source, syntax, path, bare),
      location: this.source.file.locate(path, 'key'),
    });
    if (written === undefined) return [];
    if (typeof written === 'string' || Array.isArray(written)) return [read(written, [...at, 'in'])];
    return Object.entries(written).map(([port, syntax]) => read(syntax, [...at, 'in', port], port));
  }

  async #step(item: Item): Promise<Model.Step> {
    const { type, body, path, base, bare } = item;
    const { file } = this.source;
    // A loop needs a name for `current` to be read by.
    const name = base.name ?? `#${path.join('.')}`;
    const inLoop = new Map(bare).set('current', name);
    switch (type) {
      case 'for-each': {
        const syntax = file.check(compoundSchemas[type], body, path);
        const select =
          syntax.select === undefined
            ? undefined
            : this.source.expression(syntax.select, [...path, 'select']);
        const input = { ...this.#soleInput(item), select };
        const inner = await this.subpipeline(syntax, path, inLoop);
        return {
          ...inner,
          ...base,
          kind: type,
          name,
          input,
          groupBy: syntax['group-by'],
          keepGoing: syntax['keep-going'],
        };
      }
      case 'viewport': {
        const syntax = file.check(compoundSchemas[type], body, path);
        const match = this.source.value(syntax.match, [...path, 'match'], 'expression');
        const context = this.source.contextAt([...path, 'match']);
        const inner = await this.subpipeline(syntax, path, inLoop);
        return { ...inner, ...base, kind: type, name, match, context, input: this.#soleInput(item) };
      }
      case 'group':
        this.#refuseInput(item);
        return {
          ...(await this.subpipeline(file.check(compoundSchemas[type], body, path), path, bare)),
          ...base,
          kind: type,
        };
      case 'if': {
        const branch = await this.#branch(file.check(compoundSchemas[type], body, path), path, bare);
        return { ...base, kind: type, input: this.#soleInput(item), branches: [branch] };
      }
      case 'choose':
        return this.#choose(item);
      case 'try':
        return this.#try(item);
      case 'variable':
        return this.#variable(item);
      default:
        return this.#call(item);
    }
  }

  async #branch(syntax: BranchSyntax, path: YamlPath, bare: BarePorts): Promise<Model.Branch> {
    const test = this.source.expression(syntax.test, [...path, 'test']);
    return { ...(await this.subpipeline(syntax, path, bare)), test, collection: syntax.collection };
  }

  async #choose(item: Item): Promise<Model.Choose> {
    const { body, path, base, bare } = item;
    const { when, otherwise } = this.source.file.check(compoundSchemas.choose, body, path);
    const branches: Model.Branch[] = [];
    for (const [syntax, at] of listed(when, [...path, 'when']))
      branches.push(await this.#branch(syntax, at, bare));
    if (otherwise) branches.push(await this.subpipeline(otherwise, [...path, 'otherwise'], bare));
    return { ...base, kind: 'choose', input: this.#soleInput(item), branches };
  }

  async #try(item: Item): Promise<Model.Try> {
    const { body, path, base, bare } = item;
    this.#refuseInput(item);
    const syntax = this.source.file.check(compoundSchemas.try, body, path);
    if (!syntax.catch && !syntax.finally)
      this.source.complain(path, 'err:XS0075', '"try" needs "catch" or "finally"');
    const handler = async (written: SubpipelineSyntax, at: YamlPath): Promise<Model.Subpipeline> => {
      const name = `#${at.join('.')}`;
      return { ...(await this.subpipeline(written, at, new Map(bare).set('error', name))), name };
    };
    const catches: Model.Catch[] = [];
    for (const [written, at] of listed(syntax.catch ?? [], [...path, 'catch'])) {
      const codes =
        written.code === undefined ? undefined : [written.code].flat().map((code) => this.#code(code, at));
      catches.push({ ...(await handler(written, at)), codes });
    }
    const last = syntax.finally && (await handler(syntax.finally, [...path, 'finally']));
    // What `finally` makes is for its side effects, unless it declares outputs.
    const cleanUp =
      last && !syntax.finally?.outputs
        ? { ...last, outputs: [{ ...RESULT, port: '#none', primary: false }] }
        : last;
    return {
      ...(await this.subpipeline(syntax, path, bare)),
      ...base,
      kind: 'try',
      catches,
      finally: cleanUp,
    };
  }

  #code(code: string, path: YamlPath): QName {
    return /[:{]/.test(code) ? this.#name(code, [...path, 'code']) : qname(code, NS.pecia);
  }

  #variable(item: Item): Model.Variable {
    const { body, path } = item;
    const { name, select, value, collection } = this.source.file.check(compoundSchemas.variable, body, path);
    this.source.variables.add(name);
    if ((select === undefined) === (value === undefined)) {
      this.source.complain(path, 'err:XS0094', 'a variable needs either "select" or "value"');
    }
    return {
      kind: 'variable',
      name: qname(name),
      value:
        select === undefined
          ? this.source.value(value, [...path, 'value'])
          : { kind: 'select', expression: this.source.expression(select, [...path, 'select']) },
      context: this.source.contextAt(path, 'key'),
      connections: this.#soleInput(item)?.connections,
      collection,
    };
  }

  async #call({ type, body, path, base, inputs }: Item): Promise<Model.Call> {
    const declaration = await this.types.find(type, this.source.namespaces);
    if (!declaration) {
      throw new PeciaError({
        code: 'err:XS0044',
        message: `there is no step "${type}"`,
        location: base.location,
        help:
          didYouMean(type, [...Object.keys(compoundSchemas), ...this.types.names()]) ??
          '"pecia list" shows the built-in steps; name the file of your own under "import"',
      });
    }
    const files: Model.WithInput[] = [];
    const options: Model.Assignment[] = [];
    for (const [key, data] of Object.entries(this.source.file.check(callSchema, body, path) ?? {})) {
      const at = [...path, key];
      const name = this.#name(key, at);
      const context = this.source.contextAt(at, 'key');
      const option = declaration.options.find((each) => sameName(each.name, name));
      if (!option && declaration.inputs.some(({ port }) => port === key)) {
        const syntax = this.source.file.check(connectionsSchema, data, at);
        files.push({
          port: key,
          connections: readFiles(this.source, syntax, at),
          location: context.location,
        });
      } else options.push({ name, context, value: this.source.value(data, at, option?.form), loose: true });
    }
    return { ...base, kind: 'call', declaration, inputs: [...inputs, ...files], options };
  }

  #name(lexical: string, path: YamlPath): QName {
    const name = resolveName(lexical, this.source.namespaces);
    if (name) return name;
    const help = 'declare its prefix under "namespaces"';
    const location = this.source.file.locate(path, 'key');
    throw new PeciaError({
      code: 'invalid-value',
      message: `"${lexical}" is not a valid name`,
      location,
      help,
    });
  }

  /** A compound step has one input, which YAML may call `source`. */
  #soleInput({ type, inputs }: Item): Model.WithInput | undefined {
    const odd = inputs.find(({ port = 'source' }) => port !== 'source');
    if (odd?.port === undefined) return inputs[0] && { ...inputs[0], port: undefined };
    throw new PeciaError({
      code: 'err:XS0043',
      message: `${type} has no input port "${odd.port}"`,
      location: odd.location,
      help: suggestFrom(odd.port, ['source']),
    });
  }

  #refuseInput({ type, inputs: [input] }: Item): void {
    if (!input) return;
    const help = 'connect its first step instead';
    throw new PeciaError({
      code: 'err:XS0043',
      message: `${type} has no input`,
      location: input.location,
      help,
    });
  }
}
