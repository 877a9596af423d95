import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { diagramOf, type Diagram } from '../../engine/host.js';
import type { ProjectFlags } from '../flags.js';
import { toDot } from '../graph/dot.js';
import { toMermaid } from '../graph/mermaid.js';
import { open } from '../open.js';

export interface GraphFlags extends ProjectFlags {
  readonly format?: Format;
  readonly output?: string;
}

const WRITERS = { svg: toSvg, dot: toDot, mermaid: toMermaid };

type Format = keyof typeof WRITERS;

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ['.dot', 'dot'],
  ['.gv', 'dot'],
  ['.mmd', 'mermaid'],
  ['.mermaid', 'mermaid'],
]);

export async function graphCommand(name: string, { format, output, ...flags }: GraphFlags): Promise<number> {
  const { session, declaration } = await open(name, flags);
  const { runtime } = await session.prepare(declaration);
  const write = WRITERS[format ?? FORMAT_BY_EXTENSION.get(extname(output ?? '').toLowerCase()) ?? 'svg'];
  const drawing = await write(diagramOf(runtime.program));
  if (output === undefined) process.stdout.write(drawing);
  else session.workspace.write(pathToFileURL(output).href, Buffer.from(drawing));
  return 0;
}

async function toSvg(diagram: Diagram): Promise<string> {
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(toDot(diagram), { format: 'svg' });
}
