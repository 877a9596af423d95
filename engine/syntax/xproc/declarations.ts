import { didYouMean } from '../../diagnostics/suggest.js';
import type { Declaration } from '../../model/pipeline.js';
import { fileName } from '../../model/uri.js';
import { expandedName, fromExpandedName, lexicalName, NS, type QName } from '../../xml/names.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import type { Loader } from '../module.js';
import { PipelineElement } from './element.js';
import { readInputs, readOutputs } from './ports.js';
import { declareRun } from './run.js';
import { LANGUAGE_STEPS, type StaticAnalysis } from './static-analysis.js';
import { readSteps } from './steps.js';
import { isPrivate, type Visible, type VisibleType } from './visibility.js';

/** Signatures come first and steps later, since steps may call one another in circles. */
type Unfinished = { -readonly [Field in keyof Declaration]: Declaration[Field] };

/** The step types that a set of XProc files declares. */
export class Declarations {
  readonly #declared = new Map<PipelineElement, Unfinished>();
  readonly #all: Declaration[] = [];

  constructor(
    private readonly loader: Loader,
    private readonly analysis: StaticAnalysis,
  ) {}

  async read(roots: readonly PipelineElement[]): Promise<void> {
    for (const root of roots) this.#declareWithin(root);
    for (const [element, declaration] of this.#declared) {
      if (hasSubpipeline(element))
        declaration.steps = await readSteps(element, (call) => this.#resolve(call));
      else checkExternal(element);
    }
  }

  of({ source }: Pick<VisibleType, 'source'>): Declaration {
    const declaration = source instanceof PipelineElement ? this.#declared.get(source) : source;
    if (!declaration) throw new Error('a step type is visible, but was not declared');
    return declaration;
  }

  /** `scope` is a `p:declare-step` or a `p:library`. */
  #declareWithin(scope: PipelineElement): void {
    if (scope.kind === 'library') this.#checkLibrary(scope);
    else {
      const declaration = this.#declare(scope);
      this.#declared.set(scope, declaration);
      this.#all.push(declaration);
    }
    checkUnique(this.analysis.visibility.typesAt(scope), 'step type', 'err:XS0036', scope);
    for (const child of scope.children('declare-step')) this.#declareWithin(child);
  }

  #declare(element: PipelineElement): Unfinished {
    const { analysis } = this;
    const type = readType(element);
    const name = element.ncName('name');
    const options = element.children('option');
    for (const each of [element, ...options]) isPrivate(each);
    const [firstAfterImports = element] = element.children().filter(({ kind }) => !kind.startsWith('import'));
    const statics = analysis.visibility.optionsAt(firstAfterImports);
    checkUnique(statics, 'static option', 'err:XS0071', element);
    const library = element.parent?.kind === 'library' ? element.parent : undefined;
    return {
      type,
      name,
      label: type ? lexicalName(type) : (name ?? fileName(element.location?.uri ?? 'the pipeline')),
      description: element.description,
      location: element.location,
      inputs: readInputs(element),
      outputs: readOutputs(element),
      options: options.map((option) => analysis.readOption(option)),
      statics: analysis.valuesOf(statics),
      psviRequired: element.boolean('psvi-required') ?? library?.boolean('psvi-required'),
      peers: this.#all,
    };
  }

  #checkLibrary(library: PipelineElement): void {
    library.boolean('psvi-required');
    const options = library.children('option');
    for (const option of options) {
      isPrivate(option);
      const { required, staticValue } = this.analysis.readOption(option);
      if (!staticValue)
        option.fail('err:XS0109', 'an option of a library must be static', 'add static="true"');
      if (required) option.fail('err:XS0095', 'a static option cannot be required');
    }
    checkUnique(this.analysis.visibility.optionsWithin(library), 'static option', 'err:XS0071', library);
  }

  async #resolve(call: PipelineElement): Promise<Declaration> {
    if (call.kind === 'run') return declareRun(call, this.loader);
    const key = expandedName(call.xml.name);
    const [visible] = this.analysis.visibility.typesAt(call, (name) => name === key);
    // A declaration without steps only describes a step, which may well be built in.
    const isComplete =
      visible && (!(visible.source instanceof PipelineElement) || hasSubpipeline(visible.source));
    const builtIn = isComplete ? undefined : await this.loader.builtIn(call.xml.name);
    return builtIn ?? (visible ? this.of(visible) : this.#refuseUnknown(call));
  }

  #refuseUnknown(call: PipelineElement): never {
    const { namespace, prefix, local } = call.xml.name;
    const known = [
      ...this.analysis.visibility.typesAt(call).map(({ name }) => fromExpandedName(name)),
      ...this.loader.builtInNames(),
      ...[...LANGUAGE_STEPS, 'variable', 'input', 'output', 'option', 'import'].map((each) => ({
        namespace: NS.p,
        local: each,
      })),
    ];
    const alike = known.filter((name) => name.namespace === namespace);
    const elsewhere = known.find((name) => name.local === local);
    const help =
      didYouMean(
        call.tag,
        alike.map((name) => lexicalName({ ...name, prefix })),
      ) ??
      (elsewhere
        ? `a step of that name is in the namespace ${elsewhere.namespace}`
        : 'declare it, or import the file that does; "pecia list" shows the built-in steps');
    return call.fail('err:XS0044', `there is no step ${call.tag}`, help);
  }
}

function hasSubpipeline(declaration: PipelineElement): boolean {
  return declaration.children().some((child) => child.isStep || child.kind === 'variable');
}

/** XProc 3.1, "Declaring external steps". */
function checkExternal(declaration: PipelineElement): void {
  const odd = declaration
    .children()
    .find((child) => !['input', 'output', 'option'].includes(child.kind) || child.boolean('static'));
  odd?.fail('err:XS0100', `a declaration without steps cannot have this ${odd.tag}`, 'add its steps');
}

function readType(element: PipelineElement): QName | undefined {
  const written = element.attribute('type');
  if (written === undefined) return undefined;
  const type = element.qName('type');
  if (type.namespace !== '' && type.namespace !== NS.p) return type;
  return element.fail(
    'err:XS0025',
    `the type "${normalizeSpace(written)}" is in ${type.namespace ? 'the XProc namespace' : 'no namespace'}`,
    'give it a prefix that is bound to a namespace of your own',
  );
}

function checkUnique(
  visible: readonly Visible<unknown>[],
  what: string,
  code: string,
  scope: PipelineElement,
): void {
  const first = new Map<string, unknown>();
  for (const { name, source } of visible) {
    const other = first.get(name);
    if (other) {
      const where = other instanceof PipelineElement && other.location;
      (source instanceof PipelineElement ? source : scope).fail(
        code,
        `the ${what} "${fromExpandedName(name).local}" is declared twice`,
        where ? `the other is in ${fileName(where.uri ?? '')}, line ${where.line ?? 1}` : undefined,
      );
    }
    first.set(name, source);
  }
}
