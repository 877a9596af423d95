import type { Bindings } from '../../compile/graph.js';
import { LONGEST_TIMER } from '../../diagnostics/limits.js';
import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import type { Ports, StepBase } from '../../model/pipeline.js';
import { evaluationOf } from './connections.js';
import { Frame } from './frame.js';
import { evaluateTemplate } from './values.js';

type Work = (frame: Frame) => Promise<Ports>;

/** Shows the `message` of a step, then does its work within its `timeout`. */
export async function supervise(
  {
    step: { message, timeout },
    bindings,
  }: { step: Pick<StepBase, 'message' | 'timeout'>; bindings: Bindings },
  frame: Frame,
  work: Work,
  step?: Problem['step'],
): Promise<Ports> {
  const { workspace } = frame.runtime;
  if (message) {
    const text = await evaluateTemplate(message, await evaluationOf(bindings, frame), workspace);
    workspace.report({ severity: 'info', code: 'message', message: text, step });
  }
  return timeout ? within(timeout, frame, work) : work(frame);
}

/** An atomic step cannot be interrupted. Its result is dropped, and no step after it is started. */
async function within(seconds: number, frame: Frame, work: Work): Promise<Ports> {
  const { runtime } = frame;
  const deadline = performance.now() + seconds * 1000;
  const own = new AbortController();
  const expire = (): PeciaError => {
    const failure = new PeciaError({ code: 'err:XD0053', message: `the step took longer than ${seconds} s` });
    runtime.workspace.volatile();
    own.abort(failure);
    return failure;
  };
  const signal = AbortSignal.any([own.signal, ...(runtime.signal ? [runtime.signal] : [])]);

  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(expire()), Math.min(seconds * 1000, LONGEST_TIMER));
  });
  const running = work(new Frame({ ...runtime, signal }, frame));
  const ports = await Promise.race([running, expiry]).finally(() => clearTimeout(timer));
  if (performance.now() > deadline) throw expire();
  return ports;
}
