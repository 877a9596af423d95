import { PeciaError } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import { parseDocument } from '../../model/parse-document.js';
import { serializeDocument } from '../../model/serialize-document.js';
import { fileName } from '../../model/uri.js';
import { rewrite } from '../../xml/rewrite.js';
import { compareDocuments } from '../compare/documents.js';
import type { Rules } from '../compare/rules.js';
import { resolveSources, rootNamespace, uriOf } from '../documents.js';
import type { Verdict } from '../results.js';
import type { Source } from '../scenario.js';
import { failed, PASSED, show, type Evidence } from './verdict.js';

export async function judgeComparison(
  sources: readonly Source[],
  rules: Rules,
  evidence: Evidence,
): Promise<Verdict> {
  const { documents, scene, suite } = evidence;
  const file = documents.length === 1 ? expectedFile(sources, evidence) : undefined;
  const missing = file !== undefined && !scene.session.workspace.kindOf(file);
  if (missing && !suite.options.update) {
    const message = `the expected file "${fileName(file)}" does not exist`;
    const help =
      'check the path, or have "pecia test --update" write it; text in its place is written { text: … }';
    throw new PeciaError({ code: 'err:XD0011', message, location: sources[0]?.location, help });
  }

  const [model] = documents;
  const expected = missing
    ? []
    : await resolveSources(
        sources.map((source) => readLike(source, model, sources)),
        scene,
      );
  const actual =
    file === undefined ? documents : documents.map((document) => asReadBack(document, expected[0]));
  const difference = compareDocuments(expected, actual, rules);
  if (!difference) return PASSED;

  if (file !== undefined && model && suite.options.update) {
    scene.session.workspace.amend(file, serializeDocument(model));
    return { status: 'passed', updated: file };
  }
  const { shortDiff } = await import('../compare/diff.js');
  const { path, message, excerpts } = difference;
  return failed({
    message: path ? `at ${path}: ${message}` : message,
    diff: shortDiff(...excerpts()),
    expected: show(expected),
    actual: show(documents),
  });
}

/** The URI of the one file that holds all that is expected, just as it is. Only such a file can be updated. */
function expectedFile([source, other]: readonly Source[], { scene }: Evidence): string | undefined {
  if (source?.type !== 'file' || other || source.select || source.inTemporaryFolder) return undefined;
  const isPlain = source.method !== 'text' && source.method !== 'binary' && !source.href.includes('!/');
  return isPlain ? uriOf(source.href, source, scene) : undefined;
}

/** What the spec leaves open about an expected document is taken from the actual one. */
function readLike(source: Source, model: Document | undefined, all: readonly Source[]): Source {
  if (!model) return source;
  if (source.type === 'file' && all.length === 1)
    return { ...source, contentType: source.contentType ?? model.contentType };
  if (source.type !== 'inline' || source.assumedNamespace === undefined || model.kind !== 'html')
    return source;
  const namespace = rootNamespace(model);
  const tree = rewrite(source.document.tree, {
    '*': (element, { copy }) =>
      element.name.prefix ? copy(element) : { ...copy(element), name: { ...element.name, namespace } },
  });
  return { ...source, document: Document.xml(tree) };
}

/** Writing a file can change a tree, by indenting it or as HTML. A result is compared with a file as it would be read back. */
function asReadBack(document: Document, expected: Document | undefined): Document {
  const mayChange =
    document.kind === 'html' || (document.kind === 'xml' && document.properties.has('serialization'));
  return mayChange && expected?.contentType === document.contentType
    ? parseDocument(serializeDocument(document), document)
    : document;
}
