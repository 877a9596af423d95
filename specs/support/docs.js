import { execFile } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect } from 'chai';
import { command, createProject, plainEnvironment, repository } from './project.js';

export const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOfPage = (page) => readFileSync(resolve(repository, page), 'utf8');

/** The fenced blocks of a page: the words after the fence, and the content. */
export function blocksOf(page) {
  return [...textOfPage(page).matchAll(/^```(\S+.*)\n([^]*?)^```$/gm)].map(([, info, content]) => ({
    words: info.split(/\s+/),
    content,
  }));
}

/**
 * Follows a page in an empty folder. A block marked `file=NAME` is saved, one marked with one of `marks` is run by
 * the shell, and one marked `output` must be part of what the last command printed. A `cd` lasts for the page.
 */
export async function followPage(page, marks) {
  const project = createProject({
    '.bin/pecia': `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n`,
  });
  chmodSync(project.path('.bin/pecia'), 0o755);
  mkdirSync(project.path('node_modules'));
  symlinkSync(repository, project.path('node_modules/pecia'));
  const env = { ...plainEnvironment, PATH: project.path('.bin') + delimiter + process.env.PATH };
  let folder = '.';
  let printed;
  for (const { words, content } of blocksOf(page)) {
    const file = words.find((word) => word.startsWith('file='));
    if (file) project.write(join(folder, file.slice('file='.length)), content);
    else if (words.includes('output')) {
      if (printed !== undefined) expect(printed).to.include(content.trim());
    } else if (marks.some((mark) => words.includes(mark))) {
      const { error, output } = await shell(content, { cwd: project.path(folder), env });
      expect(Boolean(error), `${content}\n${output}`).to.equal(words.includes('fails'));
      folder = join(folder, /^cd (\S+)$/m.exec(content)?.[1] ?? '');
      printed = output;
    } else if (words[0] === 'sh') printed = undefined;
  }
}

function shell(script, options) {
  return new Promise((done) => {
    execFile('sh', ['-ec', `exec 2>&1\n${script}`], options, (error, output) => done({ error, output }));
  });
}
