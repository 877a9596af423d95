import { PeciaError, throwProblems } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { Declaration } from '../../model/pipeline.js';
import { sameName } from '../../xml/names.js';
import { attributeOf, childElements, rootElement, textOf } from '../../xml/query.js';
import { serializeXml } from '../../xml/serialize.js';
import { perform } from '../call.js';
import { resolveSources } from '../documents.js';
import type { Verdict } from '../results.js';
import type { Call, Source } from '../scenario.js';
import { loadSubject } from '../subject.js';
import { failed, PASSED, type Evidence } from './verdict.js';

export async function judgeCustom(
  call: Call,
  sources: readonly Source[],
  evidence: Evidence,
): Promise<Verdict> {
  const { documents, scene, suite, location } = evidence;
  const subject = await loadSubject(call, location, suite);
  const { declaration } = subject;
  const given = { context: documents, expect: await resolveSources(sources, scene) };
  const inputs = new Map(
    Object.entries(given).filter(([name]) => declaration.inputs.some(({ port }) => port === name)),
  );
  if (!inputs.has('context')) refuse(declaration, 'has no input port "context"');

  const { outputs, errors } = await perform(
    withOptions(call, declaration),
    { ...subject, inputs },
    scene,
    location,
    suite,
  );
  throwProblems(errors);
  const port = declaration.outputs.find(({ primary }) => primary)?.port ?? 'result';
  const [document] = outputs?.get(port) ?? [];
  const { result, expected, was } = document ? readResult(document) : {};
  if (result === 'passed') return PASSED;
  if (result === 'skipped') return { status: 'pending', reason: `skipped by ${declaration.label}` };
  if (result !== 'failed') refuse(declaration, 'gave no result that is "passed", "failed" or "skipped"');

  const { shortDiff } = await import('../compare/diff.js');
  return failed({
    message: `${declaration.label} is not satisfied`,
    diff: shortDiff(expected ?? '', was ?? ''),
    expected,
    actual: was,
  });
}

function refuse({ label }: Declaration, complaint: string): never {
  throw new PeciaError({ code: 'invalid-spec', message: `the custom step ${label} ${complaint}` });
}

/** XProc 3.1 has no parameter ports, so an attribute of the `x:expect` also sets the option of its name. */
function withOptions(call: Call, { options }: Declaration): Call {
  const named = call.parameters.filter(({ name }) => options.some((option) => sameName(option.name, name)));
  return { ...call, options: [...call.options, ...named.map((setting) => ({ ...setting, loose: true }))] };
}

/** An `x:test-result`, or JSON with the same three fields. */
function readResult(document: Document): Partial<Record<'result' | 'expected' | 'was', string>> {
  if (document.kind === 'json') {
    const fields = Object.entries(document.json ?? {});
    return Object.fromEntries(
      fields.map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]),
    );
  }
  const root = rootElement(document.tree);
  const [expected, was] = ['expected', 'was'].map((local) => {
    const [element] = root ? childElements(root, local) : [];
    return (
      element &&
      (childElements(element).length > 0 ? element.children.map(serializeXml).join('') : textOf(element))
    );
  });
  return { result: root && attributeOf(root, 'result'), expected, was };
}
