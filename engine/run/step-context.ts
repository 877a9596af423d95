import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PeciaError, type Problem, type Severity } from '../diagnostics/problem.js';
import type { Resources, StepContext } from '../model/context.js';
import { convert } from '../xpath/convert.js';
import { evaluateXPath, matchPattern, saxon } from '../xpath/evaluate.js';
import { fetchRemote, loadDocument } from './files/load.js';
import type { Workspace } from './files/workspace.js';

/** Runs `work` with a context whose diagnostics name `step`, and clears away its temporary folders afterwards. */
export async function withStepContext<Result>(
  workspace: Workspace,
  step: Problem['step'],
  work: (context: StepContext) => Promise<Result>,
): Promise<Result> {
  const folders: string[] = [];
  const resources: Resources = {
    readBytes: (uri) => workspace.readBytes(uri),
    readText: (uri, charset) => workspace.readText(uri, charset),
    readXml: (uri) => workspace.readXml(uri),
    readDocument: (uri, options) => workspace.readDocument(uri, options),
    kindOf: (uri) => workspace.kindOf(uri),
    list: (uri) => workspace.list(uri),
    parameter: (name) => workspace.parameter(name),
    volatile: () => workspace.volatile(),
    report: (diagnostic) => workspace.report({ step, ...diagnostic }),
    showProgress: (compilation) => workspace.showProgress(compilation),
    cacheFolder: workspace.cacheFolder,
  };
  const reporter = (severity: Severity) => (problem: Problem) => resources.report({ ...problem, severity });
  const extras: Omit<StepContext, keyof Resources> = {
    load: (uri, options) => loadDocument(workspace, uri, options),
    write: (uri, content) =>
      workspace.write(uri, typeof content === 'string' ? Buffer.from(content) : content),
    amend: (uri, bytes) => workspace.amend(uri, bytes),
    info: (message) => reporter('info')(typeof message === 'string' ? { code: 'message', message } : message),
    warn: reporter('warning'),
    error: reporter('error'),
    evaluate: (expression, focus = {}) => evaluateXPath(expression, focus, resources),
    match: (pattern, document) => matchPattern(pattern, document, {}, resources),
    convert: (value, as) => convert(value, as, { context: as, subject: 'the value' }),
    transform: async (transformation) => (await saxon()).transform(transformation, resources),
    temporaryFolder() {
      const folder = mkdtempSync(join(tmpdir(), 'pecia-'));
      folders.push(folder);
      return folder;
    },
    localPath(uri, access) {
      const file = workspace.locate(uri, access);
      if (access === 'write' && workspace.settings.overlay !== undefined) {
        const message = 'this step changes files directly, which --check does not allow';
        throw new PeciaError({ code: 'err:XD0021', message, location: { uri: file.uri } });
      }
      if (access === 'read') workspace.kindOf(uri);
      workspace.volatile();
      return file.path;
    },
    fetch: (url, init) => fetchRemote(workspace, url, init),
  };
  try {
    // A spread with further properties would cost more than many a step.
    return await work(Object.assign(resources, extras));
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  }
}
