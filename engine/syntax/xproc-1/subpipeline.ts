import { withAttribute, withChildren } from '../../xml/build.js';
import { qname } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { upgradeAssignment } from './assignments.js';
import { upgradeCall, type Upgraded } from './calls.js';
import { readingFrom, upgradePort } from './connections.js';
import {
  asTemplate,
  childrenOf,
  commonName,
  isConditional,
  kindOf,
  refuse,
  required,
  SOURCES,
  standIn,
  subpipelineOf,
  withAttributes,
  withExpression,
} from './elements.js';
import { raise, upgradeExpression } from './expressions.js';
import { logsOfContainer } from './logs.js';
import { LEGACY_NS } from './names.js';
import { withBinding, within, type Scope } from './scope.js';
import { primaryOf } from './signatures.js';

/** The variables and steps of a container. */
export function upgradeSubpipeline(container: XmlElement, outer: Scope): Upgraded {
  const steps: XmlElement[] = [];
  let scope = outer;
  for (const child of subpipelineOf(container)) {
    if (kindOf(child) === 'variable') {
      steps.push(upgradeAssignment(child, scope));
      scope = withBinding(child, scope);
    } else {
      const upgraded = upgradeStep(withCommonAttributes(child), within(child, scope));
      steps.push(...upgraded.steps);
      scope = { ...scope, hasDefault: upgraded.hasDefault };
    }
  }
  const { hasDefault } = scope;
  return { steps: [...steps, ...logsOfContainer(container, scope, hasDefault)], hasDefault };
}

function withCommonAttributes(step: XmlElement): XmlElement {
  const calabash = (local: string): string | undefined => attributeOf(step, qname(local, LEGACY_NS.cx));
  const message = calabash('message');
  const ordered = withAttribute(step, commonName(step, 'depends'), calabash('depends-on'));
  return withAttribute(ordered, commonName(step, 'message'), message && asTemplate(message));
}

function upgradeStep(step: XmlElement, scope: Scope): Upgraded {
  switch (kindOf(step)) {
    case 'group':
      return upgradeContainer(step, scope);
    case 'for-each':
    case 'viewport':
      return upgradeContainer(step, scope, { ...scope, hasDefault: true });
    case 'choose':
      return withVariablesOutside(step, scope, upgradeChoose);
    case 'try':
      return withVariablesOutside(step, scope, upgradeTry);
    default:
      return upgradeCall(step, scope);
  }
}

function upgradeContainer(
  container: XmlElement,
  scope: Scope,
  inner = scope,
): Upgraded & { element: XmlElement } {
  const outputs = childrenOf(container, 'output');
  const body = upgradeSubpipeline(container, inner);
  const element = withChildren(container, [
    childrenOf(container, ...SOURCES).map((source) => upgradePort(source, scope, 'with-input')),
    outputs.map((output) => upgradePort(output, scope)),
    body.steps,
  ]);
  return {
    element,
    steps: [element],
    hasDefault: outputs.length > 0 ? primaryOf(outputs) !== undefined : body.hasDefault,
  };
}

/** 3.1 allows no variable at the start of `p:choose`, nor one that a `p:catch` shares. A group takes them, and the step's name. */
function withVariablesOutside(
  step: XmlElement,
  scope: Scope,
  upgrade: (step: XmlElement, scope: Scope) => Upgraded,
): Upgraded {
  const variables = childrenOf(step, 'variable');
  if (variables.length === 0) return upgrade(step, scope);

  const name = scope.freshName();
  const branches = childrenOf(step, 'when', 'otherwise', 'group', 'catch');
  const ports =
    branches.map((branch) => childrenOf(branch, 'output')).find((outputs) => outputs.length > 0) ?? [];
  const outputs = ports.map((output) => {
    const port = required(output, 'port');
    const attributes = { port, primary: String(output === primaryOf(ports)), sequence: 'true' };
    return standIn(output, 'output', attributes, standIn(output, 'pipe', { step: name, port }));
  });
  const inner = withAttributes(withChildren(step, [childrenOf(step, ...SOURCES), branches]), { name });
  const group = standIn(step, 'group', { name: attributeOf(step, 'name') }, outputs, variables, inner);
  return upgradeContainer(group, scope);
}

function upgradeChoose(choose: XmlElement, scope: Scope): Upgraded {
  const [context] = childrenOf(choose, 'xpath-context');
  const written = childrenOf(choose, 'when', 'otherwise');
  const branches = written.map((branch) => {
    const test = attributeOf(branch, 'test');
    if (test === undefined) return upgradeContainer(branch, within(branch, scope));
    const testing = readingFrom(childrenOf(branch, 'xpath-context')[0], readingFrom(context, scope));
    const source = upgradeExpression(test, branch.namespaces, testing);
    // Where no branch is chosen, 3.1 passes its input on, and 1.0 fails.
    const refusal = raise('XD0004', 'no p:when applies, and there is no p:otherwise');
    const isLast = branch === written.at(-1) && !isConditional(branch);
    const upgraded = withExpression(
      branch,
      'test',
      isLast ? `if (${source}) then true() else ${refusal}` : source,
    );
    return upgradeContainer(upgraded, within(branch, scope));
  });
  const strays = childElements(choose).filter(
    (child) => !['xpath-context', 'when', 'otherwise'].includes(kindOf(child)),
  );
  const content = [
    context && upgradePort(context, scope, 'with-input'),
    branches.map(({ element }) => element),
    strays,
  ];
  return {
    steps: [withChildren(choose, content)],
    hasDefault: branches.some(({ hasDefault }) => hasDefault),
  };
}

/** A 1.0 `p:catch` reads what the `p:try` read, where a 3.1 one reads the errors. */
function upgradeTry(step: XmlElement, scope: Scope): Upgraded {
  const [group] = childrenOf(step, 'group');
  const [clause] = childrenOf(step, 'catch');
  if (!group || !clause)
    return refuse(step, 'err:XS0100', 'in XProc 1.0, p:try holds a p:group and a p:catch');

  const name = scope.freshName();
  const before = scope.hasDefault ? [standIn(step, 'identity', { name })] : [];
  const again = before.map(() =>
    standIn(
      clause,
      'identity',
      [],
      standIn(clause, 'input', { port: 'source' }, standIn(clause, 'pipe', { step: name, port: 'result' })),
    ),
  );
  const tried = upgradeContainer(group, within(group, scope));
  const caught = upgradeContainer(withChildren(clause, [again, clause.children]), within(clause, scope));
  const upgraded = withChildren(step, [tried.element.children, caught.element]);
  return { steps: [...before, upgraded], hasDefault: tried.hasDefault || caught.hasDefault };
}
