import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { Listener, RunRequest } from '../engine/host.js';
import {
  isOutOfMemory,
  outOfMemory,
  throwProblems,
  type Diagnostic,
  type Problem,
} from '../engine/reporting.js';
import type { Answer, Question, Report } from './thread/messages.js';
import { takeThread } from './thread/start.js';

/**
 * Does a command's runs on a thread of their own. When the main thread runs out of memory, V8 ends the process
 * with a dump. Any other thread merely stops, so this one is left to say why, and `watch` can go on.
 */
export class ThreadRunner {
  #thread: Worker | undefined;

  async run(name: string, request: RunRequest, listener: Listener): Promise<Report> {
    const diagnostics: Diagnostic[] = [];
    let inHand: string | undefined;
    const hear: Listener = (event) => {
      if (event.type === 'in-hand') inHand = event.uri;
      if (event.type === 'diagnostic') diagnostics.push(event.diagnostic);
      listener(event);
    };
    const stopped = (problem: Problem): Report => {
      hear({ type: 'diagnostic', diagnostic: { ...problem, severity: 'error' } });
      return { ...UNFINISHED, diagnostics, read: inHand?.startsWith('file:') ? [inHand] : [] };
    };
    try {
      const answer = await this.#ask({ kind: 'run', name, request }, hear);
      if (answer?.kind === 'problems') throwProblems(answer.problems);
      return answer?.kind === 'report' ? answer.report : stopped(endedEarly(inHand));
    } catch (error) {
      if (isOutOfMemory(error)) return stopped(outOfMemory(inHand));
      throw error;
    }
  }

  /** The URIs that the last run read and that have changed since; undefined if that run did not reach its end. */
  async changed(): Promise<readonly string[] | undefined> {
    const answer = this.#thread && (await this.#ask({ kind: 'changed' }));
    return answer?.kind === 'changed' ? answer.uris : undefined;
  }

  /** A later run starts a new thread. */
  async close(): Promise<void> {
    const thread = this.#thread;
    thread?.postMessage({ kind: 'close' } satisfies Question);
    if (thread) await once(thread, 'exit');
  }

  /** Gives undefined if the thread ends instead of answering. */
  #ask(question: Question, listener?: Listener): Promise<Answer | undefined> {
    const thread = (this.#thread ??= this.#start());
    return new Promise((resolve, reject) => {
      const onMessage = (answer: Answer): void =>
        answer.kind === 'event' ? listener?.(answer.event) : end(answer);
      const onExit = (): void => end(undefined);
      const end = (answer: Answer | undefined): void => {
        thread.off('message', onMessage).off('error', reject).off('exit', onExit);
        resolve(answer);
      };
      thread.on('message', onMessage).on('error', reject).on('exit', onExit).postMessage(question);
    });
  }

  #start(): Worker {
    const thread = takeThread();
    const forget = (): void => {
      if (this.#thread === thread) this.#thread = undefined;
    };
    return thread.on('error', forget).on('exit', forget);
  }
}

const UNFINISHED = {
  ok: false,
  invalid: false,
  result: new Uint8Array(),
  times: new Map(),
  explanations: [],
  written: [],
  removed: [],
  made: [],
};

function endedEarly(uri: string | undefined): Problem {
  return {
    code: 'step-failed',
    message: 'a step ended the run without giving a result',
    location: uri === undefined ? undefined : { uri },
    help: 'look in your step modules for process.exit(), or for a promise that is never settled',
  };
}
