import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { command, plainEnvironment } from './project.js';

/** Starts `pecia watch --serve` on a free port, and waits for its first run. */
export async function startWatching(project, ...args) {
  const options = { cwd: project.dir, env: plainEnvironment, stdio: ['ignore', 'ignore', 'pipe'] };
  const child = spawn(process.execPath, [command, 'watch', ...args, '--serve', '--port', '0'], options);
  let unread = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (unread += text));

  /** Waits for a message, and gives all that was printed up to it. */
  async function until(pattern) {
    while (!pattern.test(unread)) await once(child.stderr, 'data');
    const [match] = pattern.exec(unread);
    const printed = unread.slice(0, unread.indexOf(match) + match.length);
    unread = unread.slice(printed.length);
    return printed;
  }
  const [address] = /http:\S+/.exec(await until(/Ctrl-C stops/));
  return { address, until, stop: () => child.kill() && once(child, 'exit') };
}
