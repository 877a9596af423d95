import {
  portSlot,
  type Block,
  type ChooseNode,
  type StepNode,
  type TryNode,
  type VariableNode,
} from '../../compile/graph.js';
import { identityOf, primaryOf } from '../../compile/signature.js';
import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { Ports } from '../../model/pipeline.js';
import { lexicalName, sameName } from '../../xml/names.js';
import { runCall } from './call.js';
import { checkPort, evaluationOf, readInput } from './connections.js';
import { convert } from './convert.js';
import { blame, codeOf, errorsDocument } from './errors.js';
import type { Frame } from './frame.js';
import { runForEach, runViewport } from './loops.js';
import { evaluateValue, expandTemplate } from './values.js';
import { testXPath } from './xpath.js';

/** Runs the steps of a block in `frame`, which already holds the ports that the block's container offers. */
export async function runBlock(block: Block, frame: Frame): Promise<Ports> {
  for (const node of block.nodes) {
    if (node.kind === 'variable') await assign(node, frame);
    else {
      for (const [port, documents] of await runStep(node, frame)) {
        const slot = portSlot(node.id, port);
        if (frame.runtime.program.read.has(slot)) frame.ports.set(slot, documents);
      }
    }
  }
  const outputs = new Map<string, readonly Document[]>();
  for (const { port, input } of block.outputs)
    outputs.set(port.port, checkPort(await readInput(input, frame), port, 'output'));
  return outputs;
}

async function assign({ slot, assignment, bindings }: VariableNode, frame: Frame): Promise<void> {
  const { name, context, as } = assignment;
  try {
    const value = await evaluateValue(
      assignment.value,
      await evaluationOf(bindings, frame),
      frame.runtime.workspace,
    );
    frame.values.set(
      slot,
      await convert(value, as, { context, subject: `the variable "${lexicalName(name)}"` }),
    );
  } catch (error) {
    throw blame(error, { type: 'variable', location: context.location });
  }
}

async function runStep(node: StepNode, frame: Frame): Promise<Ports> {
  const { workspace } = frame.runtime;
  const { message, timeout } = node.step;
  try {
    if (message) {
      const text = await expandTemplate(message, await evaluationOf(node.bindings, frame), workspace);
      workspace.report({ severity: 'info', code: 'message', message: text, step: identityOf(node.step) });
    }
    return await (timeout ? within(timeout, () => dispatch(node, frame)) : dispatch(node, frame));
  } catch (error) {
    throw blame(error, identityOf(node.step));
  }
}

function dispatch(node: StepNode, frame: Frame): Promise<Ports> {
  switch (node.kind) {
    case 'call':
      return runCall(node, frame);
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

/** A step that computes without a pause cannot be interrupted; it fails when it ends. */
async function within(seconds: number, work: () => Promise<Ports>): Promise<Ports> {
  const failure = new PeciaError({ code: 'err:XD0053', message: `the step took longer than ${seconds} s` });
  const deadline = performance.now() + seconds * 1000;
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>(
    (_, reject) => (timer = setTimeout(() => reject(failure), seconds * 1000)),
  );
  const ports = await Promise.race([work(), expiry]).finally(() => clearTimeout(timer));
  if (performance.now() > deadline) throw failure;
  return ports;
}

async function runChoose(node: ChooseNode, frame: Frame): Promise<Ports> {
  for (const { test, bindings, block } of node.branches) {
    if (!test || (await testXPath(test, await evaluationOf(bindings, frame), frame.runtime.workspace))) {
      return runBlock(block, frame.inner());
    }
  }
  const primary = primaryOf(node.outputs);
  return new Map(
    primary && node.passThrough ? [[primary.port, await readInput(node.passThrough, frame)]] : [],
  );
}

async function runTry(node: TryNode, frame: Frame): Promise<Ports> {
  let problems: readonly Problem[] = [];
  const handle = (block: Block): Promise<Ports> => {
    const inner = frame.inner();
    inner.ports.set(portSlot(block.id, 'error'), problems.length ? [errorsDocument(problems)] : []);
    return runBlock(block, inner);
  };
  const attempt = runBlock(node.block, frame.inner()).catch((error: unknown) => {
    if (!(error instanceof PeciaError)) throw error;
    problems = error.problems;
    const code = codeOf(error.problem);
    const handler = node.catches.find(
      ({ clause }) => clause.codes?.some((each) => sameName(each, code)) ?? true,
    );
    if (!handler) throw error;
    return handle(handler.block);
  });
  if (!node.finally) return attempt;
  await Promise.allSettled([attempt]);
  const last = await handle(node.finally);
  return new Map([...(await attempt), ...last]);
}
