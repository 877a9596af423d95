import { statSync } from 'node:fs';
import {
  DEFAULT_CONTENT_TYPES,
  defineStep,
  Document,
  NS,
  option,
  PeciaError,
  resolveUri,
  serializeDocument,
  z,
  type StepContext,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY, ANY_SEQUENCE, XML } from '../ports.js';
import { entryUri } from './entry-uri.js';
import { completeManifest, manifestDocument, type ManifestEntry } from './manifest.js';
import {
  checkArchiveFormat,
  choiceParameter,
  COMPRESSION_LEVEL_NAMES,
  COMPRESSION_METHODS,
} from './parameters.js';
import { readZip } from './read-zip.js';
import { packEntry, writeZip } from './write-zip.js';
import { modifiedAt, type ZipEntry } from './zip.js';

const COMMANDS = ['update', 'create', 'freshen', 'delete'] as const;

export const archive = defineStep({
  name: 'archive',
  namespace: NS.p,
  description: 'Makes or changes a ZIP archive; the same content gives the same bytes',
  inputs: {
    source: ANY_SEQUENCE,
    manifest: {
      contentTypes: 'xml',
      sequence: true,
      optional: true,
      description: 'A c:archive that lists the entries',
    },
    archive: { ...ANY_SEQUENCE, optional: true, description: 'The archive to change' },
  },
  outputs: { result: ANY, report: { ...XML, description: 'The complete manifest' } },
  options: z.object({
    format: option.qname().optional().describe('Only zip is supported'),
    'relative-to': option
      .path()
      .optional()
      .describe('The folder that entries are named from, if no manifest names them'),
    parameters: option
      .parameters()
      .describe('command (update, create, freshen, delete), method (deflated, none) and level'),
  }),
  async run(inputs, { format, 'relative-to': relativeTo, parameters }, context) {
    checkArchiveFormat(format);
    const command = choiceParameter(parameters, 'command', COMMANDS) ?? 'update';
    const method = choiceParameter(parameters, 'method', COMPRESSION_METHODS) ?? 'deflated';
    const level = choiceParameter(parameters, 'level', COMPRESSION_LEVEL_NAMES) ?? 'default';
    const [old, second] = inputs.archive;
    if (second || (!old && command === 'delete')) {
      throw stepError(
        'XC0080',
        `the command "${command}" works on one archive, not on ${inputs.archive.length}`,
      );
    }
    const manifest = completeManifest(inputs.manifest, inputs.source, relativeTo);
    const entries = new Map((old ? readZip(old) : []).map((entry) => [entry.name, entry]));

    if (command === 'delete') for (const { name } of manifest) entries.delete(name);
    else {
      const listed = new Set(manifest.map(({ name }) => name));
      const changed = [...entries.values()]
        .filter(({ name }) => !listed.has(name))
        .flatMap((entry) => changedFile(context, entry, old?.baseUri, command === 'create') ?? []);
      for (const entry of [
        ...manifest.filter(({ name }) => command !== 'freshen' || entries.has(name)),
        ...changed,
      ]) {
        const packing = (entry.method ?? method) === 'none' ? undefined : (entry.level ?? level);
        entries.set(
          entry.name,
          packEntry(entry.name, entry.comment ?? '', await contentOf(context, entry), packing),
        );
      }
    }
    return {
      result: Document.binary(writeZip([...entries.values()]), { contentType: 'application/zip' }),
      report: manifestDocument(manifest),
    };
  },
});

async function contentOf(context: StepContext, { name, href, document }: ManifestEntry): Promise<Uint8Array> {
  if (document) return serializeDocument(document);
  if (name.endsWith('/')) return new Uint8Array();
  return (await context.load(href, { contentType: DEFAULT_CONTENT_TYPES.binary })).bytes;
}

/** The file of an entry's name beside the archive, if it is newer than the entry or age does not count. */
function changedFile(
  context: StepContext,
  entry: ZipEntry,
  archiveUri: string | undefined,
  anyAge: boolean,
): ManifestEntry | undefined {
  if (!archiveUri?.startsWith('file:')) return undefined;
  try {
    const href = entryUri(resolveUri('.', archiveUri), entry);
    if (context.kindOf(href) !== 'file') return undefined;
    const changed = anyAge || statSync(context.localPath(href, 'read')).mtimeMs > modifiedAt(entry);
    return changed ? { name: entry.name, comment: entry.comment, href } : undefined;
  } catch (error) {
    // An entry whose file is out of reach stays as it is.
    if (error instanceof PeciaError) return undefined;
    throw error;
  }
}
