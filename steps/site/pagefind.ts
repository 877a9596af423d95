import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IndexFile } from 'pagefind';
import { PeciaError } from '../../engine/public.js';
import { messageOf } from '../toolkit.js';

interface Page {
  readonly url: string;
  readonly html: string;
}

/** The files of Pagefind's index for these pages. */
export async function indexPages(pages: Iterable<Page>, language: string | undefined): Promise<IndexFile[]> {
  const pagefind = await import('pagefind');
  const build = async (): Promise<IndexFile[]> => {
    const created = await pagefind.createIndex({ forceLanguage: language, keepIndexUrl: true });
    const { index } = checked(created);
    if (!index) throw new Error('it made no index');
    for (const { url, html } of pages) checked(await index.addHTMLFile({ url, content: html }));
    const { files } = checked(await index.getFiles());
    // On Windows, the paths have backslashes.
    return files.map((file) => ({ ...file, path: file.path.replaceAll('\\', '/') }));
  };
  try {
    return await unlessItsProgramEnds(build);
  } catch (error) {
    throw new PeciaError({
      code: 'search-failed',
      message: `Pagefind could not build the search index: ${messageOf(error).split('\n')[0] ?? ''}`,
      help: 'build the site without a search, with -p search=false',
    });
  } finally {
    await pagefind.close();
  }
}

function checked<Answer extends { errors: string[] }>(answer: Answer): Answer {
  if (answer.errors.length > 0) throw new Error(answer.errors.join('; '));
  return answer;
}

/**
 * Pagefind's library starts a program with the first call, and waits for ever if that program dies, as it does for
 * lack of memory or of a system library. The library hides the process, so Node's own channel is asked for it.
 */
function unlessItsProgramEnds<Result>(work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const watch = (message: unknown): void => {
      (message as { process: ChildProcess }).process.once('exit', (status, signal) => {
        reject(new Error(`its program ended with ${signal ?? `the status ${String(status)}`}`));
      });
    };
    subscribe('child_process', watch);
    work().then(resolve, reject);
    unsubscribe('child_process', watch);
  });
}
