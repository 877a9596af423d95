import {
  iterationSlot,
  portSlot,
  type Block,
  type ForEachNode,
  type ViewportNode,
} from '../../compile/graph.js';
import { primaryOf } from '../../compile/signature.js';
import { PeciaError } from '../../diagnostics/problem.js';
import { documentFromItem } from '../../model/document-from-item.js';
import { Document } from '../../model/document.js';
import type { Expression } from '../../model/expression.js';
import type { Ports } from '../../model/pipeline.js';
import { recastAsText } from '../../model/property-map.js';
import { atomic, nodeOf, stringOf, type NodeItem } from '../../model/values.js';
import { textOf } from '../../xml/query.js';
import { replaceAt, type Replacement } from '../../xml/replace.js';
import type { Workspace } from '../files/workspace.js';
import { evaluationOf, readInput } from './connections.js';
import type { Frame } from './frame.js';
import { propertiesOf } from '../../xpath/functions.js';
import { evaluateValue } from './values.js';
import { matchPattern } from '../../xpath/evaluate.js';

export async function runForEach(node: ForEachNode, frame: Frame): Promise<Ports> {
  const documents = await readInput(node.input, frame);
  const { groupBy } = node.step;
  const iterations =
    groupBy === undefined ? documents.map((document) => [document]) : groups(documents, groupBy);
  const results = await frame.runtime.scheduler.iterate(node, iterations, frame);
  return new Map(node.outputs.map(({ port }) => [port, results.flatMap((result) => result.get(port) ?? [])]));
}

function groups(documents: readonly Document[], property: string): Document[][] {
  const byValue = new Map<string, Document[]>();
  for (const document of documents) {
    const value = propertiesOf(document).get(property)?.map(stringOf).join(' ') ?? '';
    if (!byValue.get(value)?.push(document)) byValue.set(value, [document]);
  }
  return [...byValue.values()];
}

/** `position` counts from 1. */
export function runIteration(
  block: Block,
  current: readonly Document[],
  position: number,
  size: number,
  outer: Frame,
): Promise<Ports> {
  const frame = outer.inner();
  frame.ports.set(portSlot(block.id, 'current'), current);
  frame.values.set(
    iterationSlot(block.id),
    [position, size].map((count) => atomic('integer', String(count))),
  );
  return frame.runtime.runBlock(block, frame);
}

/** What a failed iteration gives: nothing, if its loop is to keep going. Otherwise the failure goes on. */
export function survive(
  error: unknown,
  { step }: ForEachNode,
  [first]: readonly Document[],
  workspace: Workspace,
): Ports {
  if (!step.keepGoing || !(error instanceof PeciaError)) throw error;
  // The cause may lie outside the sources, as a missing program does, so the next run tries again.
  workspace.journal.volatile = true;
  for (const problem of error.problems) {
    workspace.report({
      ...problem,
      location: problem.location ?? { uri: first?.baseUri },
      severity: 'error',
    });
  }
  return new Map();
}

export async function runViewport(node: ViewportNode, frame: Frame): Promise<Ports> {
  const { workspace } = frame.runtime;
  const evaluation = await evaluationOf(node.matchBindings, frame);
  const source = (await evaluateValue(node.step.match, evaluation, workspace)).map(stringOf).join(' ');
  const pattern = { ...node.step.context, source };
  const port = primaryOf(node.block.outputs.map((output) => output.port))?.port ?? '';

  const results: Document[] = [];
  for (const document of await readInput(node.input, frame)) {
    if (document.kind !== 'xml' && document.kind !== 'html') {
      throw new PeciaError({
        code: 'err:XD0072',
        message: `a viewport takes XML or HTML, but got ${document.contentType}`,
      });
    }
    const matches = outermost(await matchPattern(pattern, document, evaluation, workspace));
    const replacements: Replacement[] = [];
    let becomesText = false;
    for (const [index, match] of matches.entries()) {
      checkReplaceable(match, pattern);
      const ports = await runIteration(
        node.block,
        [documentFromItem(match, document, pattern)],
        index + 1,
        matches.length,
        frame,
      );
      const produced = ports.get(port) ?? [];
      replacements.push({ path: match.path, content: produced.map(contentOf) });
      becomesText =
        match.path.length === 0 && produced.length > 0 && produced.every(({ kind }) => kind === 'text');
    }
    const tree = replaceAt(document.tree, replacements);
    results.push(becomesText ? recastAsText(document, textOf(tree)) : Document.xml(tree, document));
  }
  return new Map([['result', results]]);
}

function checkReplaceable(match: NodeItem, { source, isXProc1 }: Expression): void {
  const refuse = (what: string): never => {
    throw new PeciaError({ code: 'err:XD0010', message: `"${source}" matches ${what}` });
  };
  const { kind } = nodeOf(match);
  if (kind === 'attribute') refuse('an attribute, which cannot be replaced');
  if (isXProc1 && kind !== 'element' && kind !== 'document')
    refuse('what is no element, as XProc 1.0 requires');
}

/** Of matches in document order, those that lie in no other. */
function outermost(matches: readonly NodeItem[]): NodeItem[] {
  const kept: NodeItem[] = [];
  for (const match of matches) {
    if (!kept.at(-1)?.path.every((index, depth) => match.path[depth] === index)) kept.push(match);
  }
  return kept;
}

function contentOf({ kind, contentType, tree }: Document): Replacement['content'] {
  if (kind !== 'json' && kind !== 'binary') return tree.children;
  throw new PeciaError({
    code: 'err:XD0073',
    message: `${contentType} cannot be put back into an XML document`,
  });
}
