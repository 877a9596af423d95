import { withAttribute, withChildren } from '../../xml/build.js';
import { expandedName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { declaredType, hidingVariable, upgradeAssignment } from './assignments.js';
import { upgradePort } from './connections.js';
import {
  childrenOf,
  kindOf,
  marked,
  nameIn,
  renamed,
  required,
  standIn,
  withAttributes,
} from './elements.js';
import { withoutLaterAdditions } from './forwards-compatible.js';
import { isFunctionImport } from './names.js';
import { mergeParameterPorts, upgradeParameterPort } from './parameter-ports.js';
import { withBinding, within, type Scope } from './scope.js';
import { serializationMap } from './serialization.js';
import { isCalabashLibrary, isParameterPort, primaryOf } from './signatures.js';
import { upgradeSubpipeline } from './subpipeline.js';

/** A `p:library`, `p:declare-step` or `p:pipeline`. */
export function upgradeDeclaration(written: XmlElement, outer: Scope): XmlElement {
  const version = Number(attributeOf(written, 'version') ?? outer.version);
  const scope = {
    ...within(written, outer),
    version,
    bindings: new Map(),
    parameters: undefined,
    hasDefault: false,
  };
  const known = version > 1 ? withoutLaterAdditions(written, scope) : written;
  const declaration = withCurrentVersion(kindOf(known) === 'pipeline' ? spellOut(known) : known, scope);
  const head = [
    childrenOf(declaration, 'documentation', 'pipeinfo'),
    childrenOf(declaration, 'import').filter((element) => !isCalabashLibrary(required(element, 'href'))),
    childElements(declaration).filter(isFunctionImport).map(upgradeFunctionImport),
  ];
  const nested = childrenOf(declaration, 'declare-step', 'pipeline')
    .filter((child) => !declaresBuiltIn(child, scope))
    .map((child) => upgradeDeclaration(child, scope));
  return kindOf(declaration) === 'library'
    ? withChildren(declaration, [head, nested])
    : upgradeStepDeclaration(declaration, head, nested, scope);
}

function upgradeStepDeclaration(
  written: XmlElement,
  head: XmlContent,
  nested: XmlContent,
  scope: Scope,
): XmlElement {
  const inputs = childrenOf(written, 'input');
  const primaryInput = primaryOf(inputs.filter((input) => !isParameterPort(input)));
  const primaryParameters = primaryOf(inputs.filter(isParameterPort));
  const name = attributeOf(written, 'name') ?? (primaryParameters && scope.freshName());
  const [declaration, merging] = mergeParameterPorts(written, primaryInput, scope);
  const ports = [
    inputs.map((input) =>
      isParameterPort(input)
        ? upgradeParameterPort(input, input === primaryParameters)
        : upgradeInput(input, input === primaryInput, scope),
    ),
    childrenOf(declaration, 'output').map((output) =>
      withAttribute(upgradePort(output, scope), 'serialization', serializationMap(output, declaration)),
    ),
  ];

  let inner: Scope = scope;
  const options = childrenOf(declaration, 'option').map((option) => {
    const upgraded = upgradeAssignment(option, inner);
    inner = withBinding(option, inner);
    return upgraded;
  });
  const { steps } = upgradeSubpipeline(declaration, {
    ...inner,
    hasDefault: primaryInput !== undefined,
    parameters:
      primaryParameters && name ? { step: name, port: required(primaryParameters, 'port') } : undefined,
  });
  const hiding = options.filter((option) => declaredType(option) === undefined).map(hidingVariable);
  const subpipeline = steps.length > 0 && [hiding, merging, steps];
  return withChildren(withAttribute(declaration, 'name', name), [head, ports, options, nested, subpipeline]);
}

function spellOut(pipeline: XmlElement): XmlElement {
  return withChildren(renamed(pipeline, 'declare-step'), [
    standIn(pipeline, 'input', { port: 'source', primary: 'true' }),
    standIn(pipeline, 'input', { port: 'parameters', kind: 'parameter', primary: 'true' }),
    standIn(pipeline, 'output', { port: 'result', primary: 'true' }),
    pipeline.children,
  ]);
}

function withCurrentVersion(declaration: XmlElement, { resources, version }: Scope): XmlElement {
  if (Number(attributeOf(declaration, 'xpath-version')) === 1) {
    resources.report({
      severity: 'warning',
      code: 'xpath-1',
      message: 'this pipeline asks for XPath 1.0, but its expressions run as XPath 3.1',
      location: declaration.location,
      help: 'check where they compare values or pass several nodes for one, then remove xpath-version',
    });
  }
  const current = { version: attributeOf(declaration, 'version') && '3.1', 'xpath-version': undefined };
  return marked(withAttributes(declaration, current), 'upgraded-from', String(version));
}

function upgradeFunctionImport(element: XmlElement): XmlElement {
  return standIn(element, 'import-functions', {
    href: required(element, 'href'),
    'content-type': attributeOf(element, 'type'),
    namespace: attributeOf(element, 'namespace'),
  });
}

/** Pipelines often copy the declaration of a Calabash step instead of importing its library. */
function declaresBuiltIn(declaration: XmlElement, scope: Scope): boolean {
  const type = nameIn(declaration, 'type');
  return type !== undefined && scope.signatures.get(expandedName(type))?.builtIn !== undefined;
}

/** Calabash lets any input be empty, and pipelines that need no input say so with `p:empty` alone. */
function upgradeInput(input: XmlElement, primary: boolean, scope: Scope): XmlElement {
  const sequence = childrenOf(input, 'empty').length > 0 ? 'true' : attributeOf(input, 'sequence');
  return withAttributes(upgradePort(input, scope), { kind: undefined, primary: String(primary), sequence });
}
