import { rmSync } from 'node:fs';
import { cacheFolderOf, openProject } from '../../engine/host.js';
import type { ProjectFlags } from '../flags.js';

export function cleanCommand({ config }: Pick<ProjectFlags, 'config'>): number {
  rmSync(cacheFolderOf(openProject(process.cwd(), config)), { recursive: true, force: true });
  console.error('the cache is empty');
  return 0;
}
