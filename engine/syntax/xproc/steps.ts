import { parseSeconds } from '../../model/lexical.js';
import type {
  Assignment,
  Branch,
  Catch,
  Choose,
  Declaration,
  OptionDeclaration,
  Step,
  StepBase,
  Subpipeline,
  Try,
  Value,
  WithInput,
} from '../../model/pipeline.js';
import { isNcName, NS, resolveName, sameName, type QName } from '../../xml/names.js';
import { tokensOf } from '../../xml/whitespace.js';
import type { PipelineElement } from './element.js';
import { readAssignment, readBindingName, readOutputs, readWithInput } from './ports.js';
import { readRunArguments } from './run.js';

/** They mean the same on every step: plain on XProc's own, in the XProc namespace on others. */
const COMMON_STEP_ATTRIBUTES = ['depends', 'timeout', 'message', 'expand-text', 'use-when'];

/** Gives the declaration that an atomic step, or a `p:run`, calls. */
type Resolve = (call: PipelineElement) => Promise<Declaration>;

/** The steps and variables of a container, in the order in which they are written. */
export async function readSteps(container: PipelineElement, resolve: Resolve): Promise<Step[]> {
  const steps: Step[] = [];
  for (const child of container.children()) {
    if (child.isStep) steps.push(await readStep(child, resolve));
    else if (child.kind === 'variable') {
      steps.push({ kind: 'variable', ...readAssignment(child, readBindingName(child)) });
    }
  }
  return steps;
}

async function readStep(element: PipelineElement, resolve: Resolve): Promise<Step> {
  const base = readStepBase(element);
  switch (element.kind) {
    case 'group':
      return { kind: 'group', ...base, ...(await readSubpipeline(element, resolve)) };
    case 'for-each': {
      const input = readAnonymousInput(element);
      const keepGoing = element.extension('keep-going') === 'true';
      const groupBy = element.extension('group-by');
      return {
        kind: 'for-each',
        ...base,
        input,
        keepGoing,
        groupBy,
        ...(await readSubpipeline(element, resolve)),
      };
    }
    case 'viewport': {
      const input = readAnonymousInput(element);
      const match: Value = { kind: 'template', template: [element.required('match')] };
      refuseSecond(element, 'output', 'err:XS0100');
      const body = await readSubpipeline(element, resolve);
      return { kind: 'viewport', ...base, input, match, context: element.context, ...body };
    }
    case 'if': {
      const { outputs, steps, test, input, collection, location } = await readBranch(element, resolve);
      return { kind: 'if', ...base, branches: [{ outputs, steps, test, input, collection, location }] };
    }
    case 'choose':
      return { kind: 'choose', ...base, ...(await readChoose(element, resolve)) };
    case 'try':
      return { kind: 'try', ...base, ...(await readTry(element, resolve)) };
    case 'run':
      return { kind: 'call', ...base, declaration: await resolve(element), ...readRunArguments(element) };
    default: {
      const declaration = await resolve(element);
      const inputs = element.children('with-input').map(readWithInput);
      return { kind: 'call', ...base, declaration, inputs, options: readOptions(element, declaration) };
    }
  }
}

function readStepBase(element: PipelineElement): StepBase {
  const message = element.common('message');
  return {
    name: element.ncName('name'),
    location: element.location,
    depends: readDepends(element),
    timeout: readTimeout(element),
    message: message === undefined ? undefined : element.template(message),
  };
}

function readDepends(element: PipelineElement): string[] | undefined {
  const value = element.common('depends');
  if (value === undefined) return undefined;
  const names = tokensOf(value);
  const isValid = names.length > 0 && names.every(isNcName);
  return isValid ? names : element.refuse('depends', value, 'a list of step names');
}

/** In seconds. Zero sets no limit. */
function readTimeout(element: PipelineElement): number | undefined {
  const value = element.common('timeout');
  if (value === undefined) return undefined;
  return (
    (parseSeconds(value) ??
      element.refuse('timeout', value, 'a number of seconds or a duration such as PT5M')) ||
    undefined
  );
}

async function readSubpipeline(element: PipelineElement, resolve: Resolve): Promise<Subpipeline> {
  const { location } = element;
  return { location, outputs: readOutputs(element), steps: await readSteps(element, resolve) };
}

function readAnonymousInput(step: PipelineElement): WithInput | undefined {
  const [element] = step.children('with-input');
  if (element?.attribute('port') !== undefined) {
    element.fail('err:XS0043', `the input of ${step.tag} has no name`, 'remove the attribute "port"');
  }
  refuseSecond(step, 'with-input', 'err:XS0086');
  return element && readWithInput(element);
}

async function readChoose(
  element: PipelineElement,
  resolve: Resolve,
): Promise<Pick<Choose, 'input' | 'branches'>> {
  const input = readAnonymousInput(element);
  refuseSecond(element, 'otherwise', 'err:XS0100');
  const branches: Branch[] = [];
  for (const child of element.children('when', 'otherwise')) branches.push(await readBranch(child, resolve));
  if (branches.length === 0) element.fail('err:XS0074', `${element.tag} needs a p:when or a p:otherwise`);
  return { input, branches };
}

async function readBranch(element: PipelineElement, resolve: Resolve): Promise<Branch> {
  return {
    ...readStepBase(element),
    test: element.kind === 'otherwise' ? undefined : element.requiredExpression('test'),
    collection: element.boolean('collection'),
    input: readAnonymousInput(element),
    ...(await readSubpipeline(element, resolve)),
  };
}

async function readTry(element: PipelineElement, resolve: Resolve): Promise<Omit<Try, 'kind'>> {
  const clauses = element.children('catch');
  const [last] = element.children('finally');
  refuseSecond(element, 'finally', 'err:XS0075');
  if (!element.children().some(({ isStep }) => isStep))
    element.fail('err:XS0075', `${element.tag} has no step to try`);
  if (clauses.length === 0 && !last)
    element.fail('err:XS0075', `${element.tag} needs a p:catch or a p:finally`);

  const readClause = async (clause: PipelineElement): Promise<Subpipeline> => ({
    ...readStepBase(clause),
    ...(await readSubpipeline(clause, resolve)),
  });
  const body = await readSubpipeline(element, resolve);
  const catches: Catch[] = [];
  for (const clause of clauses) catches.push({ codes: readCodes(clause), ...(await readClause(clause)) });
  return { ...body, catches, finally: last && (await readClause(last)) };
}

function readCodes(clause: PipelineElement): QName[] | undefined {
  const value = clause.attribute('code');
  if (value === undefined) return undefined;
  const refuse = (): never =>
    clause.refuse('code', value, 'a list of names with bound prefixes', 'err:XS0083');
  const codes = tokensOf(value).map((token) => resolveName(token, clause.xml.namespaces) ?? refuse());
  return codes.length > 0 ? codes : refuse();
}

/** The options of an atomic step: its shortcut attributes, then its `p:with-option` children. */
function readOptions(step: PipelineElement, declaration: Declaration): Assignment[] {
  const optionFor = (name: QName): OptionDeclaration | undefined =>
    declaration.options.find((option) => sameName(option.name, name));
  const isShortcut = (name: QName): boolean => {
    if (name.namespace === (step.kind ? '' : NS.p) && COMMON_STEP_ATTRIBUTES.includes(name.local))
      return false;
    if (name.namespace === '') return name.local !== 'name';
    // In a namespace, what is no option is an extension attribute.
    return name.namespace === NS.p || optionFor(name) !== undefined;
  };
  const shortcuts = step.xml.attributes
    .filter(({ name }) => isShortcut(name))
    .map(({ name, value: source }): Assignment => {
      const type = optionFor(name)?.as?.source ?? '';
      const { context } = step;
      const value: Value = /^[\s(]*(map|array)\s*\(/.test(type)
        ? { kind: 'select', expression: { ...context, source } }
        : { kind: 'template', template: step.template(source) };
      return { name, value, context };
    });

  const long = step
    .children('with-option')
    .map((each) => readAssignment(each, each.qName('name', 'err:XS0087')));
  return [...shortcuts, ...long];
}

function refuseSecond(parent: PipelineElement, kind: string, code: string): void {
  const [, second] = parent.children(kind);
  second?.fail(code, `${parent.tag} can have only one ${second.tag}`);
}
