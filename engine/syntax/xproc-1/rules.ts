import { expandedName, lexicalName, NS } from '../../xml/names.js';
import { attributeOf, childElements, descendants } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isWhitespace, normalizeSpace } from '../../xml/whitespace.js';
import { childrenOf, isConditional, kindOf, nameIn, refuse, subpipelineOf } from './elements.js';
import { isParameterPort, primaryOf } from './signatures.js';

// The static errors of XProc 1.0 that the checker cannot find: XProc 3.1 allows them, or the upgrade drops their cause.

type Rule = (element: XmlElement) => void;

const DECLARATION = [
  checkXPathVersion,
  checkType,
  checkInputs,
  checkSerializations,
  checkVariables,
  checkOutputsAreRead,
];
const LOOP = [checkLoopOutputs, checkVariables];

const RULES: ReadonlyMap<string, readonly Rule[]> = new Map(
  Object.entries({
    library: [checkXPathVersion],
    'declare-step': DECLARATION,
    pipeline: DECLARATION,
    'for-each': LOOP,
    viewport: LOOP,
    group: [checkVariables],
    choose: [checkAlternatives('err:XS0007', 'when', 'otherwise')],
    try: [checkAlternatives('err:XS0009', 'group', 'catch')],
  }),
);

export function checkRules(element: XmlElement): void {
  if (['inline', 'documentation', 'pipeinfo'].includes(kindOf(element)) || isConditional(element)) return;
  checkNoText(element);
  for (const rule of RULES.get(kindOf(element)) ?? []) rule(element);
  childElements(element).forEach(checkRules);
}

function checkNoText(element: XmlElement): void {
  for (const node of element.children) {
    if (node.kind !== 'text' || isWhitespace(node.value)) continue;
    const message = `${lexicalName(element.name)} cannot hold the text "${normalizeSpace(node.value).slice(0, 40)}"`;
    refuse(element, 'err:XS0037', message, 'put a remark into p:documentation');
  }
}

function checkXPathVersion(declaration: XmlElement): void {
  const version = attributeOf(declaration, 'xpath-version');
  if (version === undefined || [1, 2, 3, 3.1].includes(Number(version))) return;
  refuse(declaration, 'err:XD0027', `there is no XPath ${version}`, 'remove xpath-version');
}

function checkType(declaration: XmlElement): void {
  const type = nameIn(declaration, 'type');
  if (type?.namespace !== NS.p || subpipelineOf(declaration).length === 0) return;
  const message = `the type ${lexicalName(type)} is in the XProc namespace`;
  refuse(declaration, 'err:XS0036', message, 'give it a prefix that is bound to a namespace of your own');
}

function checkInputs(declaration: XmlElement): void {
  for (const input of childrenOf(declaration, 'input')) {
    const kind = attributeOf(input, 'kind') ?? 'document';
    if (kind !== 'document' && kind !== 'parameter') {
      refuse(input, 'err:XS0033', `there are no ports of the kind "${kind}"`, 'write document or parameter');
    }
    if (isParameterPort(input) && attributeOf(input, 'sequence') === 'false') {
      refuse(input, 'err:XS0040', 'a parameter port always takes a sequence', 'remove "sequence"');
    }
  }
}

function checkSerializations(declaration: XmlElement): void {
  const unclaimed = new Set(portsOf(declaration));
  if (kindOf(declaration) === 'pipeline') unclaimed.add('result');
  for (const element of childrenOf(declaration, 'serialization').filter((each) => !isConditional(each))) {
    const port = attributeOf(element, 'port') ?? '';
    if (!unclaimed.delete(port)) {
      refuse(element, 'err:XS0039', `"${port}" is no output port, or has a p:serialization already`);
    }
    const method = attributeOf(element, 'method') ?? 'xml';
    if (!['xml', 'xhtml', 'html', 'text', 'json', 'adaptive'].includes(method)) {
      refuse(element, 'err:XD0020', `there is no method "${method}"`, 'choose from: xml, xhtml, html, text');
    }
  }
}

/** Only the variables before the first step are XProc 1.0's. DAISY's processor allows others, under 3.1's rules. */
function checkVariables(container: XmlElement): void {
  const children = subpipelineOf(container).filter((child) => !isConditional(child));
  const firstStep = children.findIndex((child) => kindOf(child) !== 'variable');
  const stepNames = children
    .slice(firstStep)
    .map((step) => kindOf(step) !== 'variable' && attributeOf(step, 'name'));
  const keyOf = (binding: XmlElement): string | undefined => {
    const name = nameIn(binding);
    return name && expandedName(name);
  };
  const names = new Set(
    childrenOf(container, 'option')
      .filter((option) => !isConditional(option))
      .map(keyOf),
  );
  for (const variable of children.slice(0, firstStep)) {
    const name = attributeOf(variable, 'name') ?? '';
    if (names.has(keyOf(variable)))
      refuse(variable, 'err:XS0004', `"${name}" is declared twice`, 'rename one of them');
    names.add(keyOf(variable));
    const pipe = childrenOf(variable, 'pipe').find((each) =>
      stepNames.includes(attributeOf(each, 'step') ?? ''),
    );
    if (pipe) {
      const help = 'put the variable, with the steps that use it, into a p:group after that step';
      refuse(pipe, 'err:XS0019', `the variable "${name}" cannot read a step that follows it`, help);
    }
  }
}

/** A compound step that declares a result which nothing reads has lost its reader. Other steps are not held to this. */
function checkOutputsAreRead(declaration: XmlElement): void {
  const steps = subpipelineOf(declaration);
  const outputs = childrenOf(declaration, 'output');
  const pipes = descendants(declaration, 'pipe');
  for (const [index, step] of steps.entries()) {
    const output = primaryOf(childrenOf(step, 'output'));
    if (!output || steps.some(isConditional)) continue;
    const port = kindOf(step) === 'viewport' ? 'result' : attributeOf(output, 'port');
    const isPiped = pipes.some(
      (pipe) => attributeOf(pipe, 'step') === attributeOf(step, 'name') && attributeOf(pipe, 'port') === port,
    );
    const next = steps[index + 1];
    const isDefault = next ? !readsOnlyItsInputs(next) : outputs.length === 0 || !outputs.every(isConnected);
    if (isPiped || isDefault || (!next && kindOf(declaration) === 'pipeline')) continue;
    refuse(
      output,
      'err:XS0005',
      `nothing reads the primary output "${port ?? ''}"`,
      'put a p:sink after the step',
    );
  }
}

/** Whether a step certainly leaves the default readable port alone. */
function readsOnlyItsInputs(step: XmlElement): boolean {
  const children = childElements(step);
  const connectsSource = childrenOf(step, 'input').some((input) => attributeOf(input, 'port') === 'source');
  return kindOf(step) !== '' && connectsSource && children.every(isConnected);
}

function isConnected(element: XmlElement): boolean {
  return childrenOf(element, 'pipe', 'document', 'inline', 'data', 'empty').length > 0;
}

function checkLoopOutputs(loop: XmlElement): void {
  if (!portsOf(loop).includes('current')) return;
  refuse(loop, 'err:XS0011', 'two ports are named "current"', 'rename the output');
}

function checkAlternatives(code: string, ...kinds: string[]): Rule {
  return (step) => {
    const declaring = childrenOf(step, ...kinds).filter((branch) => {
      const outputs = childrenOf(branch, 'output');
      return outputs.length > 0 && ![branch, ...outputs].some(isConditional);
    });
    const [first, ...others] = declaring.map((branch) => ({
      branch,
      ports: portsOf(branch).sort().join(', '),
    }));
    const odd = others.find(({ ports }) => ports !== first?.ports);
    if (odd)
      refuse(
        odd.branch,
        code,
        `this branch has the outputs ${odd.ports}, but the first has ${first?.ports ?? ''}`,
      );
  };
}

function portsOf(container: XmlElement): string[] {
  return childrenOf(container, 'output').map((output) => attributeOf(output, 'port') ?? '');
}
