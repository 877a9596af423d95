// Modules for `--require` that make the disk behave as it does on other systems.

const patching = (body) => `
  const fs = require('node:fs');
  const { basename, dirname, join } = require('node:path');
  const real = { ...fs };
  ${body}
  require('node:module').syncBuiltinESMExports();`;

/** As on Windows and macOS: a name leads to a file of any spelling, and a replaced file keeps its first one. */
export const CASE_BLIND_DISK = patching(`
  const fold = (name) => name.normalize().toLowerCase();
  function found(path) {
    if (typeof path !== 'string' || !path.startsWith(__dirname) || path === __dirname) return path;
    const folder = found(dirname(path));
    const names = real.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? real.readdirSync(folder) : [];
    return join(folder, names.find((name) => fold(name) === fold(basename(path))) ?? basename(path));
  }
  for (const name of ['stat', 'exists', 'open', 'readFile', 'writeFile', 'readdir', 'mkdir', 'rm', 'rmdir']) {
    fs[name + 'Sync'] = (path, ...rest) => real[name + 'Sync'](found(path), ...rest);
  }
  fs.renameSync = (from, to) => {
    const isRespelling = found(from) === found(to);
    real.renameSync(found(from), isRespelling ? join(found(dirname(to)), basename(to)) : found(to));
  };`);

/** The file that LOCKED names can be neither replaced nor removed, for the first LOCKED_FOR attempts. */
export const LOCKING_DISK = patching(`
  let attempts = 0;
  function refuse(path) {
    if (basename(path) === process.env.LOCKED && attempts++ < Number(process.env.LOCKED_FOR)) {
      throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' });
    }
  }
  fs.renameSync = (from, to) => (refuse(to), real.renameSync(from, to));
  fs.rmSync = (path, options) => (refuse(path), real.rmSync(path, options));`);

/** The process is killed as the file number KILL_AT is put into the folder KILL_IN: just before, or with KILL_AFTER just after. */
export const KILLING_DISK = patching(`
  let count = 0;
  fs.renameSync = (from, to) => {
    const counts = to.startsWith(join(__dirname, process.env.KILL_IN)) && real.existsSync(dirname(to));
    const isDue = counts && ++count === Number(process.env.KILL_AT);
    if (!isDue || process.env.KILL_AFTER) real.renameSync(from, to);
    if (isDue) process.kill(process.pid, 'SIGKILL');
  };`);

/** The environment for a command that runs with the module in the project's file `disk.cjs`. */
export const onDisk = (variables) => ({ env: { NODE_OPTIONS: '--require ./disk.cjs', ...variables } });
