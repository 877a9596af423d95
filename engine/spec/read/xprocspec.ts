import { resolveUri } from '../../model/uri.js';
import { rootElement } from '../../xml/query.js';
import {
  EMPTY_CALL,
  XPROCSPEC,
  type Call,
  type Context,
  type Expectation,
  type Scenario,
  type Script,
  type Setting,
} from '../scenario.js';
import type { Reading } from './reading.js';
import { readExpectation, readSources } from './xprocspec-checks.js';
import { SpecElement } from './xprocspec-element.js';

const CHILDREN = new Map(
  Object.entries({
    description: ['script', 'import', 'scenario', 'pending'],
    scenario: ['call', 'scenario', 'context', 'expect', 'pending'],
    pending: ['scenario', 'context', 'expect', 'pending'],
    call: ['input', 'option', 'param'],
    input: ['document'],
    context: ['document'],
    expect: ['document'],
  }),
);

export async function readXprocspec(uri: string, reading: Reading): Promise<Scenario> {
  const root = rootElement(reading.reader.readXml(uri));
  if (root?.name.namespace !== XPROCSPEC || root.name.local !== 'description') {
    return reading.fail(`this is no xprocspec file: its root is not a description in ${XPROCSPEC}`, {
      ...root?.location,
      uri,
    });
  }
  const description = new SpecElement(root, uri);
  warnOfStrays(description, reading);

  const scenarios: Scenario[] = [];
  for (const [child, pending] of unwrap(description)) {
    if (child.name === 'scenario') scenarios.push(readScenario(child, pending, reading));
    if (child.name !== 'import') continue;
    scenarios.push(...(await reading.import(resolveUri(child.require('href'), uri), child.location)));
  }
  const call = { ...EMPTY_CALL, script: readScript(description) };
  return { ...description.labelled, label: '', call, contexts: [], scenarios };
}

function warnOfStrays(parent: SpecElement, reading: Reading): void {
  const allowed = CHILDREN.get(parent.name);
  if (!allowed) return;
  if (parent.get('shared') !== undefined) {
    reading.warn('xprocspec has no shared scenarios, so this one runs like any other', parent.location);
  }
  for (const child of parent.children()) {
    if (allowed.includes(child.name)) warnOfStrays(child, reading);
    else if (child.name !== 'documentation') {
      const help = child.name === 'like' ? 'nest the scenarios: an inner one inherits the call' : undefined;
      reading.warn(
        `x:${child.name} has no meaning in x:${parent.name} and is passed over`,
        child.location,
        help,
      );
    }
  }
}

/** The children, with those of an `x:pending` in its place, each with its reason. */
function unwrap(parent: SpecElement, pending?: string): [SpecElement, string | undefined][] {
  return parent
    .children()
    .flatMap((child) =>
      child.name === 'pending' ? unwrap(child, child.get('label') ?? '') : [[child, pending]],
    );
}

function readScript(description: SpecElement): Script | undefined {
  const [script] = description.children('script');
  const { location } = script ?? description;
  if (!script) {
    const href = description.get('script');
    return href === undefined ? undefined : { uri: resolveUri(href, location.uri), location };
  }
  const inline = script.content[0] ?? script.fail('x:script holds no pipeline');
  const bases = [description.get('xml:base'), script.get('xml:base')].filter((base) => base !== undefined);
  return { uri: bases.reduce((uri, base) => resolveUri(base, uri), location.uri), inline, location };
}

function readScenario(scenario: SpecElement, wrapped: string | undefined, reading: Reading): Scenario {
  const { labelled } = scenario;
  const scenarios: Scenario[] = [];
  const contexts: (Context & { expectations: Expectation[] })[] = [];
  for (const [child, pending] of unwrap(scenario)) {
    if (child.name === 'scenario') scenarios.push(readScenario(child, pending, reading));
    if (child.name === 'context') {
      const own = child.labelled;
      contexts.push({
        ...own,
        pending: own.pending ?? pending,
        documents: readSources(child),
        expectations: [],
      });
    }
    if (child.name === 'expect') {
      const expectation = readExpectation(child);
      const context = contexts.at(-1) ?? {
        label: '',
        location: child.location,
        documents: [],
        expectations: [],
      };
      if (contexts.length === 0) {
        contexts.push(context);
        reading.warn('this x:expect has no x:context before it, so it looks at no document', child.location);
      }
      context.expectations.push({
        ...expectation,
        pending: expectation.pending ?? pending ?? context.pending,
      });
    }
  }
  if (contexts[0] && scenarios.length > 0) {
    const help = 'move them into a scenario of their own';
    reading.warn('expectations beside inner scenarios are never checked', contexts[0].location, help);
  }
  const [call] = scenario.children('call');
  return {
    ...labelled,
    pending: labelled.pending ?? wrapped,
    call: call ? readCall(call) : EMPTY_CALL,
    contexts,
    scenarios,
  };
}

function readCall(call: SpecElement): Call {
  const step = call.get('step');
  return {
    step: step === undefined ? undefined : { name: call.qname(step), location: call.location },
    inputs: call
      .children('input')
      .map((input) => ({ port: input.get('port'), documents: readSources(input), location: input.location })),
    options: call.children('option').map(readSetting),
    parameters: call.children('param').map(readSetting),
    files: [],
    documentation: call.documentation,
  };
}

function readSetting(setting: SpecElement): Setting {
  const source = setting.require('select');
  return {
    name: setting.qname(setting.require('name')),
    value: (context) => ({ kind: 'select', expression: { ...context, source } }),
    port: setting.get('port'),
    inTemporaryFolder: setting.inTemporaryFolder,
    namespaces: setting.element.namespaces,
    location: setting.location,
  };
}
