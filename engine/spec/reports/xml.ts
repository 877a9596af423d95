import type { Problem } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { Declaration, Port } from '../../model/pipeline.js';
import { serializeToString } from '../../model/serialize-document.js';
import { errorsDocument } from '../../run/evaluate/errors.js';
import { createElement, withAttribute, type Attributes } from '../../xml/build.js';
import { expandedName, lexicalName, NS, qname } from '../../xml/names.js';
import { rootElement } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import type { ScenarioResult, SpecResult, TestResult, Transcript } from '../results.js';
import {
  XPROCSPEC,
  type Call,
  type Context,
  type Expectation,
  type Scenario,
  type Setting,
} from '../scenario.js';
import { onLines, xmlFile } from './markup.js';
import { valueText } from './wording.js';

function x(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`x:${local}`, XPROCSPEC), attributes, content);
}

/** xprocspec's XML report: each scenario with all that went into its call and came out. */
export function xmlReport(specs: readonly SpecResult[]): string {
  const children = specs
    .flatMap((spec) => spec.scenarios)
    .map((result) =>
      result.scenario && !result.error ? description(result, result.scenario) : errors(result.error),
    );
  return xmlFile(x('test-report', [], onLines(children)));
}

function errors(problems: readonly Problem[] = []): XmlElement | undefined {
  return problems.length > 0 ? rootElement(errorsDocument(problems).tree) : undefined;
}

function description(result: ScenarioResult, scenario: Scenario): XmlElement {
  const { label, pending, started, seconds, subject, tests, transcript } = result;
  const { script } = scenario.call;
  const contexts = [...new Set(tests.map(({ context }) => context))];
  const idOf = (context: Context): string => `context${contexts.indexOf(context) + 1}`;
  const times = {
    'start-time': started.toISOString(),
    'end-time': new Date(started.getTime() + seconds * 1000).toISOString(),
  };
  const checks = contexts.flatMap((context) => [
    x(
      'context',
      { id: idOf(context), label: context.label },
      onLines([
        ...(context.documentation ?? []),
        ...(transcript?.documents?.contexts.get(context) ?? []).map(inline),
      ]),
    ),
    ...context.expectations.map((expectation) => like(expectation, 'expect', expectation.documentation)),
  ]);
  return x(
    'description',
    {
      script: script && ('uri' in script ? script.uri : script.name),
      'test-base-uri': scenario.location.uri,
      'temp-dir': transcript?.temporaryFolder,
    },
    onLines([
      subject && x('step-declaration', [], onLines([signature(subject)])),
      x(
        'scenario',
        { label, pending, ...times },
        onLines([
          ...(scenario.documentation ?? []),
          transcript && call(scenario.call, transcript, subject),
          ...checks,
        ]),
      ),
      ...[...(transcript?.documents?.outputs ?? [])].map(([port, documents]) =>
        x('output', { port }, onLines(documents.map(inline))),
      ),
      errors(transcript?.errors),
      ...tests.map((test) => testResult(test, idOf(test.context))),
    ]),
  );
}

function signature({ type, inputs, outputs, options }: Declaration): XmlElement {
  const p = (local: string, attributes: Attributes, content?: XmlContent): XmlElement =>
    createElement(qname(`p:${local}`, NS.p), attributes, content);
  const port = (local: string, { port: name, primary, sequence }: Port): XmlElement =>
    p(local, { port: name, primary: String(primary), sequence: String(sequence) });
  return p(
    'declare-step',
    { type: type && expandedName(type) },
    onLines([
      ...inputs.map((input) => port('input', input)),
      ...outputs.map((output) => port('output', output)),
      ...options.map(({ name, required }) =>
        p('option', { name: expandedName(name), required: String(required) }),
      ),
    ]),
  );
}

function call(
  written: Call,
  { documents, settings }: Transcript,
  subject: Declaration | undefined,
): XmlElement {
  const setting = (local: string, each: Setting): XmlElement =>
    x(local, { name: lexicalName(each.name), port: each.port, value: valueText(settings.get(each) ?? []) });
  return x(
    'call',
    { step: subject?.type && expandedName(subject.type) },
    onLines([
      ...(written.documentation ?? []),
      ...[...(documents?.inputs ?? [])].map(([port, list]) =>
        x('input', { port }, onLines(list.map(inline))),
      ),
      ...written.options.map((option) => setting('option', option)),
      ...written.parameters.map((parameter) => setting('param', parameter)),
    ]),
  );
}

function inline(document: Document): XmlElement {
  const { kind, baseUri, contentType } = document;
  const attributes = {
    type: 'inline',
    'xml:base': baseUri,
    'content-type': kind === 'xml' ? undefined : contentType,
  };
  if (kind === 'xml' || kind === 'html') return x('document', attributes, document.tree.children);
  if (kind !== 'binary') return x('document', attributes, serializeToString(document));
  return x('document', { ...attributes, encoding: 'base64' }, Buffer.from(document.bytes).toString('base64'));
}

/** An element with the attributes of an expectation. */
function like(expectation: Expectation, local: string, content: XmlContent): XmlElement {
  return x(local, expectation.attributes ?? { type: expectation.type, label: expectation.label }, content);
}

function testResult(test: TestResult, contextref: string): XmlElement {
  const failure = test.status === 'failed' ? test.failure : undefined;
  const shown = onLines([
    failure?.expected !== undefined && x('expected', [], failure.expected),
    failure && x('was', [], failure.actual ?? failure.message),
  ]);
  const added = {
    label: test.label,
    contextref,
    result: test.status === 'pending' ? 'skipped' : test.status,
  };
  return Object.entries(added).reduce(
    (element, [name, value]) => withAttribute(element, name, value),
    like(test.expectation, 'test-result', shown),
  );
}
