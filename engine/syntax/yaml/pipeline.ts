import { primaryOf } from '../../compile/signature.js';
import { throwProblems } from '../../diagnostics/problem.js';
import type { Declaration, InputPort, OptionDeclaration, Step } from '../../model/pipeline.js';
import { fileName, resolvePath } from '../../model/uri.js';
import { fromJson } from '../../model/values.js';
import { NS, qname } from '../../xml/names.js';
import type { Loader, Module } from '../module.js';
import { STANDARD_NAMESPACES, StepTypes } from '../step-types.js';
import { listed, readInputs } from './ports.js';
import { OPTION_TYPES, pipelineSchema, type OptionSyntax } from './schema.js';
import { PipelineSource } from './source.js';
import { StepReader } from './steps.js';
import { YamlFile } from './yaml-file.js';

const SELF = '#pipeline';
const SOURCE: InputPort = { port: 'source', primary: true, sequence: true, contentTypes: 'any' };

export async function readYamlPipeline(uri: string, loader: Loader): Promise<Module> {
  const file = new YamlFile(loader.resources.readText(uri), uri);
  const syntax = file.check(pipelineSchema);
  const source = new PipelineSource(
    file,
    new Map([...STANDARD_NAMESPACES, ...Object.entries(syntax.namespaces ?? {})]),
  );

  for (const name of Object.keys(syntax.options ?? {})) source.variables.add(name);

  const imported: Declaration[] = [];
  for (const [href, path] of listed(syntax.import ?? [], ['import'])) {
    const target = resolvePath(href, uri);
    if (loader.resources.kindOf(target) === 'file')
      imported.push(...(await loader.import(target)).declarations);
    else
      source.complain(
        path,
        'err:XS0052',
        `there is no file "${href}" to import`,
        'the path is relative to this file',
      );
  }
  throwProblems(source.problems);

  const declared = syntax.inputs && readInputs(source, syntax.inputs);
  const bare = new Map(declared?.map(({ port }) => [port, SELF]));
  const reader = new StepReader(source, new StepTypes(loader, imported));
  const { steps, outputs } = await reader.subpipeline(syntax, [], bare);
  const options = Object.entries(syntax.options ?? {}).map(([name, option]) =>
    readOption(source, name, option ?? {}),
  );
  throwProblems(source.problems);

  const label = syntax.name ?? fileName(uri).replace(/\.\w+$/, '');
  const main: Declaration = {
    type: qname(label, NS.pecia),
    label,
    name: SELF,
    description: syntax.description,
    location: file.locate([]),
    inputs: declared ?? (startsWithInput(steps) ? [SOURCE] : []),
    outputs: !syntax.outputs && endsByStoring(steps) ? [] : outputs,
    options,
    steps,
  };
  return { main, declarations: [main], statics: new Map() };
}

function readOption(source: PipelineSource, name: string, syntax: OptionSyntax): OptionDeclaration {
  const path = ['options', name];
  const { type = typeOfDefault(syntax.default), required = false, values, named, description } = syntax;
  const form = type === 'path' || type === 'paths' ? 'path' : undefined;
  if (required && syntax.default !== undefined) {
    source.complain(path, 'err:XS0017', `the option "${name}" is required, so it cannot have a default`);
  }
  return {
    name: qname(name),
    required,
    description,
    location: source.file.locate(path, 'key'),
    as: source.expression(OPTION_TYPES[type], path),
    form,
    keepsRecord: syntax['keeps-record'],
    named:
      named &&
      Object.fromEntries(
        Object.entries(named).map(([key, href]) => [key, resolvePath(href, source.file.uri)]),
      ),
    values: values?.flatMap((value) => fromJson(value)),
    default:
      syntax.default === undefined ? undefined : source.value(syntax.default, [...path, 'default'], form),
    defaultText: typeof syntax.default === 'string' ? syntax.default : JSON.stringify(syntax.default),
  };
}

function typeOfDefault(value: unknown): keyof typeof OPTION_TYPES {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  return 'any';
}

/** Whether the first step reads from before it. A pipeline that declares no inputs then gets one. */
function startsWithInput(steps: readonly Step[]): boolean {
  const first = steps.find((step) => step.kind !== 'variable');
  if (!first) return false;
  switch (first.kind) {
    case 'call': {
      const primary = primaryOf(first.declaration.inputs);
      return primary !== undefined && !first.inputs.some(({ port = primary.port }) => port === primary.port);
    }
    case 'for-each':
    case 'viewport':
      return !first.input?.connections;
    case 'choose':
    case 'if':
      return first.branches.some((branch) => startsWithInput(branch.steps));
    default:
      return startsWithInput(first.steps);
  }
}

/** A pipeline that ends by writing files should not pour them onto standard output as well. */
function endsByStoring(steps: readonly Step[]): boolean {
  const last = steps.findLast((step) => step.kind !== 'variable');
  if (!last || last.kind === 'viewport') return false;
  if (last.kind === 'call') return ['store', 'store-all'].includes(last.declaration.type?.local ?? '');
  return 'branches' in last
    ? last.branches.every((branch) => endsByStoring(branch.steps))
    : endsByStoring(last.steps);
}
