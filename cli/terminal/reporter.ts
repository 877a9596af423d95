import type { createLogUpdate } from 'log-update';
import type { RunEvent } from '../../engine/host.js';
import type { Diagnostic } from '../../engine/index.js';
import type { Report } from '../thread/messages.js';
import { displayPath, formatAnnotation, formatDiagnostic, printable } from './diagnostic.js';
import { forLog, painterFor, plural, table } from './text.js';

export interface ReporterOptions {
  readonly quiet?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly profileSteps?: boolean;
}

/** Progress is only worth showing for a run that takes a while. */
const PROGRESS_DELAY = 300;
const PROGRESS_INTERVAL = { terminal: 80, log: 10_000 };

/** Tells the story of one run on standard error: progress, diagnostics, and one closing summary. */
export class Reporter {
  readonly #paint = painterFor(process.stderr);
  readonly #live = process.stderr.isTTY && !process.env.CI;
  readonly #start = performance.now();
  #nextProgress = this.#start + (this.#live ? PROGRESS_DELAY : PROGRESS_INTERVAL.log);
  #bar: ReturnType<typeof createLogUpdate> | undefined;
  #wantsBar = false;
  /** The stylesheets whose compilation has been announced. */
  readonly #compiled = new Set<string>();

  constructor(private readonly options: ReporterOptions = {}) {}

  readonly listener = (event: RunEvent): void => {
    if (event.type === 'diagnostic') this.diagnostic(event.diagnostic);
    else if (event.type === 'explanation')
      this.#print(`${this.#paint('cyan', 'runs')} ${printable(`${event.unit}: ${event.reason}`)}`);
    else if (this.options.quiet) return;
    else if (event.type === 'compilation') this.#compilation(event);
    else if (event.type === 'progress') this.#progress(event.step, event.done, event.total);
  };

  diagnostic(diagnostic: Diagnostic): void {
    const { severity } = diagnostic;
    const { quiet, strict } = this.options;
    // Nobody wants it so quiet that a file of theirs is moved without a word.
    const isUrgent = severity === 'warning' && (strict === true || diagnostic.code === 'file-replaced');
    if (quiet && severity !== 'error' && !isUrgent) return;
    this.#print(formatDiagnostic(diagnostic, this.#paint));
    if (severity !== 'info' && process.env.GITHUB_ACTIONS === 'true')
      this.#write(formatAnnotation(diagnostic));
  }

  summary(name: string, report: Report): void {
    const { quiet, check, profileSteps } = this.options;
    const { ok, invalid, written, removed, made, times } = report;
    this.#bar?.clear();
    if (check) this.#listDifferences(report);
    if (profileSteps) this.#print(formatTimes(times));
    if (invalid || (quiet && ok)) return;

    const count = (severity: string): number =>
      report.diagnostics.filter((each) => each.severity === severity).length;
    const facts = [
      count('error') > 0 && plural(count('error'), 'error'),
      count('warning') > 0 && plural(count('warning'), 'warning'),
      written.length > 0 && `${plural(written.length, 'file')} ${check ? 'out of date' : 'written'}`,
      made.length > written.length && `${plural(made.length - written.length, 'file')} up to date`,
      removed.length > 0 && `${removed.length} ${check ? 'stale' : 'removed'}`,
    ].filter(Boolean);
    const verdict = ok ? this.#paint('green', 'done') : this.#paint('red', 'failed');
    const seconds = ((performance.now() - this.#start) / 1000).toFixed(1);
    this.#print(`${name}: ${verdict} in ${seconds} s${facts.length > 0 ? `: ${facts.join(', ')}` : ''}`);
  }

  #listDifferences({ written, removed }: Report): void {
    const differences = [
      ...written.map((path) => [path, 'out of date'] as const),
      ...removed.map((path) => [path, 'no longer made'] as const),
    ];
    for (const [path, state] of differences) this.#print(`${state}: ${printable(path)}`);
    if (differences.length > 0 && process.env.GITHUB_ACTIONS === 'true') {
      const message = `${plural(differences.length, 'output')} differ from the sources; run pecia without --check`;
      this.#write(formatAnnotation({ severity: 'error', code: 'out-of-date', message }));
    }
  }

  #progress(step: string, done: number, total: number): void {
    const filled = Math.round((24 * done) / total);
    const bar = this.#paint('cyan', '█'.repeat(filled)) + this.#paint('dim', '░'.repeat(24 - filled));
    this.#status(this.#live ? `${bar} ${done}/${total} ${step}` : `${step}: ${done} of ${total}`);
  }

  #compilation({ stylesheet, modules, seconds, isKept }: Extract<RunEvent, { type: 'compilation' }>): void {
    const name = displayPath(stylesheet);
    if (!this.#compiled.has(stylesheet)) {
      this.#compiled.add(stylesheet);
      if (!this.#live) this.#nextProgress = performance.now() + PROGRESS_INTERVAL.log;
      const when = isKept
        ? 'once, and again only when the stylesheet changes'
        : 'in every run that has no cache';
      this.#print(`compiling ${name} (${plural(modules, 'module')}); this happens ${when}`);
    } else if (seconds > 0) this.#status(`compiling ${name}: ${seconds} s`);
  }

  /** A terminal shows the latest line in place; a log gets one now and then. */
  #status(line: string): void {
    const now = performance.now();
    if (now < this.#nextProgress) return;
    this.#nextProgress = now + PROGRESS_INTERVAL[this.#live ? 'terminal' : 'log'];
    if (!this.#live) {
      this.#print(line);
      return;
    }
    if (!this.#wantsBar) {
      this.#wantsBar = true;
      void import('log-update').then(({ createLogUpdate }) => {
        this.#bar = createLogUpdate(process.stderr, { showCursor: true });
      });
    }
    this.#bar?.(line);
  }

  #print(text: string): void {
    this.#write(forLog(text));
  }

  #write(text: string): void {
    this.#bar?.clear();
    process.stderr.write(`${text}\n`);
  }
}

function formatTimes(times: Report['times']): string {
  const rows = [...times]
    .sort(([, a], [, b]) => b.time - a.time)
    .map(([step, { calls, time }]) => [time.toFixed(0).padStart(8), String(calls).padStart(6), step]);
  return table([['      ms', ' calls', 'step'], ...rows], '');
}
