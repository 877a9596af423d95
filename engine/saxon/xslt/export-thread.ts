// SaxonJS runs only stylesheets that its own command, `xslt3 -export`, has compiled. Starting that command takes
// five times as long as a small compilation, so a thread keeps it warm. This module is both ends of that thread.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parentPort, Worker, workerData, type MessagePort } from 'node:worker_threads';

export const READ_REFUSED = 'a static expression, such as use-when, cannot read files';

const ROLE = 'xslt3';
const IDLE_MILLISECONDS = 5000;

let thread: Worker | undefined;
let retirement: NodeJS.Timeout | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Compiles the file `stylesheet` to the file `target`, and gives what the command printed. */
export function exportStylesheet(stylesheet: string, target: string): Promise<string> {
  const job = queue.then(() => ask([`-xsl:${stylesheet}`, `-export:${target}`, '-nogo']));
  queue = job.catch(() => undefined);
  return job;
}

async function ask(commandLine: string[]): Promise<string> {
  clearTimeout(retirement);
  // The compiler recurses along the stylesheet, and a thread's stack is smaller than a process's.
  const options = { workerData: ROLE, resourceLimits: { stackSizeMb: 16 }, execArgv: [] };
  const worker = (thread ??= new Worker(new URL(import.meta.url), options));
  thread = undefined;
  worker.ref();
  worker.postMessage(commandLine);
  const ended = new AbortController();
  const abort = (): void => ended.abort();
  worker.once('exit', abort);
  const [printed] = (await once(worker, 'message', { signal: ended.signal })) as [string];
  worker.off('exit', abort);
  worker.unref();
  thread = worker;
  retirement = setTimeout(() => {
    thread = undefined;
    void worker.terminate();
  }, IDLE_MILLISECONDS).unref();
  return printed;
}

function serve(port: MessagePort): void {
  const require = createRequire(import.meta.url);
  const command = require.resolve('xslt3');
  let printed: unknown[] = [];
  let folder = '';
  console.log = console.warn = console.error = (...parts: unknown[]) => printed.push(parts.join(' '));

  // The modules lie side by side. Any other read would escape the run's record of what it depends on.
  const platform = (
    require('saxon-js') as { getPlatform(): { readFile(uri: string): string } }
  ).getPlatform();
  const readFile = platform.readFile.bind(platform);
  platform.readFile = (uri) => {
    const path = uri.startsWith('file:') ? fileURLToPath(uri) : uri;
    if (path.startsWith(folder)) return readFile(uri);
    printed.push(READ_REFUSED);
    throw new Error(READ_REFUSED);
  };

  port.on('message', (commandLine: string[]) => {
    printed = [];
    folder = commandLine[0]?.replace(/^-xsl:|[^\\/]*$/g, '') ?? '';
    process.argv = [process.execPath, command, ...commandLine];
    // The command has finished when it leaves nothing to wait for.
    port.unref();
    process.once('beforeExit', () => {
      port.ref();
      port.postMessage(printed.join('\n'));
    });
    Reflect.deleteProperty(require.cache, command);
    require(command);
  });
}

if (workerData === ROLE && parentPort) serve(parentPort);
