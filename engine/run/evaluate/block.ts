import {
  portSlot,
  type Block,
  type ChooseNode,
  type StepNode,
  type TryNode,
  type VariableNode,
} from '../../compile/graph.js';
import { identityOf, primaryOf } from '../../compile/signature.js';
import { PeciaError } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { Ports } from '../../model/pipeline.js';
import { StepFailure } from '../../model/step-failure.js';
import { lexicalName, sameName } from '../../xml/names.js';
import { contextOfValue, withBindings } from '../../xpath/value-namespaces.js';
import { runCall } from './call.js';
import { checkPort, evaluationOf, readInput } from './connections.js';
import { convert } from '../../xpath/convert.js';
import { blame, codeOf, errorsDocument } from './errors.js';
import type { Frame } from './frame.js';
import { runForEach, runViewport } from './loops.js';
import { supervise } from './supervise.js';
import { evaluateValue } from './values.js';
import { testXPath } from '../../xpath/evaluate.js';

/** Runs the steps of a block in `frame`, which already holds the ports that the block's container offers. */
export async function runBlock(block: Block, frame: Frame): Promise<Ports> {
  for (const node of block.nodes) {
    frame.runtime.signal?.throwIfAborted();
    await frame.runtime.scheduler.reach?.(block, node, frame);
    // Documents are let go after their last reader, so that a chain of passes holds two trees and not all.
    const release = (): void => {
      for (const slot of block.lastReads.get(node) ?? []) frame.ports.delete(slot);
    };
    if (node.kind === 'variable') await assign(node, frame);
    else await runStep(node, frame, release);
    release();
  }
  const outputs = new Map<string, readonly Document[]>();
  for (const { port, input } of block.outputs)
    outputs.set(port.port, checkPort(await readInput(input, frame), port, 'output'));
  return outputs;
}

async function assign({ slot, assignment, bindings }: VariableNode, frame: Frame): Promise<void> {
  const { name, as } = assignment;
  try {
    const value = await evaluateValue(
      assignment.value,
      await evaluationOf(bindings, frame),
      frame.runtime.workspace,
    );
    const context = contextOfValue(value, assignment.context);
    const converted = await convert(value, as, { context, subject: `the variable "${lexicalName(name)}"` });
    frame.values.set(slot, withBindings(converted, context));
  } catch (error) {
    throw blame(error, { type: 'variable', location: assignment.context.location });
  }
}

/** Keeps only the results that something reads. */
async function runStep(node: StepNode, frame: Frame, release: () => void): Promise<void> {
  const identity = identityOf(node.step);
  try {
    const results = await supervise(node, frame, (inner) => dispatch(node, inner, release), identity);
    for (const [port, documents] of results) {
      const slot = portSlot(node.id, port);
      if (frame.runtime.program.read.has(slot)) frame.ports.set(slot, documents);
    }
  } catch (error) {
    throw blame(error, identity);
  }
}

/** Runs a branch or handler in a frame of its own. */
function runClause(block: Block, frame: Frame): Promise<Ports> {
  const run = (inner: Frame): Promise<Ports> => runBlock(block, inner);
  return block.clause ? supervise(block.clause, frame, run) : run(frame);
}

function dispatch(node: StepNode, frame: Frame, release: () => void): Promise<Ports> {
  switch (node.kind) {
    case 'call':
      return runCall(node, frame, release);
    case 'for-each':
      return runForEach(node, frame);
    case 'viewport':
      return runViewport(node, frame);
    case 'group':
      return runBlock(node.block, frame.inner());
    case 'choose':
      return runChoose(node, frame);
    case 'try':
      return runTry(node, frame);
  }
}

async function runChoose(node: ChooseNode, frame: Frame): Promise<Ports> {
  for (const { test, bindings, block } of node.branches) {
    if (!test || (await testXPath(test, await evaluationOf(bindings, frame), frame.runtime.workspace))) {
      return runClause(block, frame.inner());
    }
  }
  const primary = primaryOf(node.outputs);
  return new Map(
    primary && node.passThrough ? [[primary.port, await readInput(node.passThrough, frame)]] : [],
  );
}

async function runTry(node: TryNode, frame: Frame): Promise<Ports> {
  let failure: PeciaError | undefined;
  const handle = (block: Block): Promise<Ports> => {
    const inner = frame.inner();
    const content = failure instanceof StepFailure ? failure.content : undefined;
    inner.ports.set(portSlot(block.id, 'error'), failure ? [errorsDocument(failure.problems, content)] : []);
    return runClause(block, inner);
  };
  const attempt = runBlock(node.block, frame.inner()).catch((error: unknown) => {
    if (!(error instanceof PeciaError)) throw error;
    failure = error;
    const code = codeOf(error.problem);
    const handler = node.catches.find(
      ({ clause }) => clause.codes?.some((each) => sameName(each, code)) ?? true,
    );
    if (!handler) throw error;
    return handle(handler.block);
  });
  if (!node.finally) return attempt;

  await Promise.allSettled([attempt]);
  const cleanup = handle(node.finally);
  await Promise.allSettled([cleanup]);
  // If both have failed, the first failure is the cause.
  return new Map([...(await attempt), ...(await cleanup)]);
}
