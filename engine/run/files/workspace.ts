import { digestOf } from '../../cache/digest.js';
import { Journal, subjectOf, type Effects, type Observation } from '../../cache/journal.js';
import { Packer, type ContentRef } from '../../cache/packer.js';
import { Relocation } from '../../cache/relocation.js';
import { StaleError, Store } from '../../cache/store.js';
import { limits } from '../../diagnostics/limits.js';
import { PeciaError, type Diagnostic, type Problem } from '../../diagnostics/problem.js';
import {
  contentTypeOfBytes,
  contentTypeOfName,
  DEFAULT_CONTENT_TYPES,
  kindOfContentType,
} from '../../model/content-type.js';
import type { Compilation, FolderEntry, LoadOptions, Resources } from '../../model/context.js';
import { Document, type Body } from '../../model/document.js';
import { parseContent } from '../../model/parse-document.js';
import { serializeDocument } from '../../model/serialize-document.js';
import { asFolder, encodePath, resolveUri } from '../../model/uri.js';
import { stringOf, type Sequence } from '../../model/values.js';
import { decode, normalizeLineEnds } from '../../xml/decode.js';
import type { EntityReader } from '../../xml/dtd.js';
import type { XmlDocument } from '../../xml/tree.js';
import { mayHaveAccents, withAccentsOnDisk } from './accents.js';
import { confine, localFile, type LocalFile } from './access.js';
import type { Build } from './build.js';
import { cachedLists, readCachedList } from './cached-lists.js';
import { entityFile, mayIncludeEntity } from './entities.js';
import { Files, type FileContent } from './files.js';
import { InHand } from './in-hand.js';
import { OutputLog } from './output-log.js';
import type { Output } from './output-record.js';
import { OutputWriter } from './output-writer.js';
import { Tally, type Listener, type Settings } from '../settings.js';
import { SourceBody, type Parsed } from './source-body.js';
import { sourceOverwritten, Sources } from './sources.js';

const MISSING = 'missing';

/** A run's only way to files and parameters. It enters every read and write in the journal of the running unit. */
export class Workspace implements Resources {
  readonly store: Store | undefined;
  readonly files: Files;
  readonly relocation: Relocation;
  readonly packer: Packer;
  /** A thread runs one unit at a time, so there is one current journal. */
  journal = new Journal();
  tally = new Tally();
  /** While it is set, diagnostics only go into the journal. */
  muted = false;
  /** Is told the size of each document that is loaded to be parsed later. */
  onSource: ((size: number) => void) | undefined;
  /** Applies the XML catalogs. */
  mapUri = (uri: string): string => uri;
  readonly sources = new Sources();
  readonly inHand = new InHand((uri) => this.listener({ type: 'in-hand', uri }));
  readonly #writer: OutputWriter;
  readonly #located = new Map<string, LocalFile>();
  /** The trees and texts of remembered files. */
  readonly #parsed = new WeakMap<FileContent, { contentType: string; parsed: Parsed; body: Body }>();
  readonly #decoded = new WeakMap<
    FileContent,
    { charset?: string; text: string } & Omit<Parsed, 'content'>
  >();
  readonly #loaded = new Set<string>();
  readonly #shown = new Set<string>();

  constructor(
    readonly settings: Settings,
    public listener: Listener = () => undefined,
  ) {
    this.store =
      settings.cacheFolder === undefined ? undefined : new Store(settings.cacheFolder, settings.refresh);
    this.files = new Files(this.store, settings.overlay);
    this.#writer = new OutputWriter(this.files, this.sources);
    this.relocation = new Relocation(settings.projectUri);
    const onStale = (): void => void (this.tally.stale = 'cache');
    this.packer = new Packer(this.relocation, this.store, (ref) => this.#sourceBody(ref), onStale);
  }

  get cacheFolder(): string | undefined {
    return this.store?.folder ?? this.settings.stylesheetFolder;
  }

  locate(uri: string, access: 'read' | 'write' = 'read'): LocalFile {
    let file = this.#located.get(uri);
    if (!file) this.#located.set(uri, (file = localFile(this.mapUri(uri))));
    if (access === 'read' && mayHaveAccents(file) && !this.files.kind(file)) file = withAccentsOnDisk(file);
    confine(file, access, this.settings);
    return file;
  }

  readBytes(uri: string): Uint8Array {
    return this.#read(this.locate(uri)).bytes;
  }

  readText(uri: string, charset?: string): string {
    const file = this.locate(uri);
    this.#refuseHuge(file);
    const content = this.#read(file, this.#loadsAgain(file));
    let known = this.#decoded.get(content);
    if (!known || known.charset !== charset) {
      const warnings: Problem[] = [];
      const reads: [Observation, string][] = [];
      const warn = (problem: Problem): number => warnings.push(problem);
      const text = decode(content.bytes, {
        uri: file.uri,
        charset,
        warn,
        fallback: () => this.legacyEncoding(reads),
      });
      this.#decoded.set(content, (known = { charset, text: normalizeLineEnds(text), reads, warnings }));
    }
    this.#note(known);
    return known.text;
  }

  readXml(uri: string): XmlDocument {
    return this.readDocument(uri, { contentType: DEFAULT_CONTENT_TYPES.xml }).tree;
  }

  readDocument(uri: string, { contentType: given, lazy, parameters }: LoadOptions = {}): Document {
    const file = this.locate(uri);
    const named = given ?? contentTypeOfName(file.path);
    if (named === undefined || kindOfContentType(named) !== 'binary') this.#refuseHuge(file);
    const contentType = named ?? contentTypeOfBytes(this.#read(file).bytes);
    const properties = { contentType, baseUri: file.uri };
    const state = lazy && !parameters?.size ? this.files.state(file) : undefined;
    if (state) {
      this.journal.read(`file ${file.uri}`, state.digest);
      this.onSource?.(state.size);
      return new Document(this.#sourceBody({ ...state, file: { uri: file.uri, contentType } }), properties);
    }
    const again = this.#loadsAgain(file);
    const content = this.#read(file, again);
    let known = parameters?.size ? undefined : this.#parsed.get(content);
    if (known?.contentType !== contentType) {
      const parsed = this.#parse(file, contentType, () => content, parameters);
      known = { contentType, parsed, body: { file: file.uri, read: () => parsed.content } };
      if (again && !parameters?.size) this.#parsed.set(content, known);
    }
    this.#note(known.parsed);
    return new Document(known.body, properties);
  }

  kindOf(uri: string): FolderEntry['kind'] | undefined {
    const file = this.locate(uri);
    const kind = this.files.kind(file);
    this.journal.read(`kind ${file.uri}`, kind ?? MISSING);
    return kind;
  }

  list(uri: string): FolderEntry[] {
    const folder = this.locate(uri);
    this.#record(`list ${folder.uri}`);
    return this.files.list(folder).map(({ name, kind }) => {
      const reference = `./${encodePath(name)}${kind === 'folder' ? '/' : ''}`;
      return { name, kind, uri: resolveUri(reference, asFolder(folder.uri)) };
    });
  }

  /** For planning only: it is not recorded as a read. */
  sizeOf(uri: string): number {
    return uri.startsWith('file:') ? this.files.size(localFile(uri)) : 0;
  }

  parameter(name: string): Sequence | undefined {
    this.#record(`parameter ${name}`);
    return this.settings.parameters?.get(name);
  }

  /** The parameter `encoding`, for a file that is not UTF-8 and names no other. `reads` is told that it counted. */
  legacyEncoding(reads: [Observation, string][] = []): string | undefined {
    const [name] = this.parameter('encoding') ?? [];
    reads.push(['parameter encoding', this.observe('parameter encoding')]);
    return name && stringOf(name);
  }

  volatile(): void {
    if (this.settings.rehearsal) {
      this.tally.stale ??= 'source';
      throw new StaleError('this step cannot be rehearsed');
    }
    this.journal.volatile = true;
    this.files.distrust();
  }

  showProgress(compilation: Compilation): void {
    this.listener({ type: 'compilation', ...compilation });
  }

  report(diagnostic: Diagnostic): void {
    this.journal.diagnostics.push(diagnostic);
    this.#show(diagnostic);
  }

  /** From now on, each output is noted in the record of this build before it is written. */
  recordOutputs(build: Build): void {
    const { settings, relocation } = this;
    const listed = (): Output[] => cachedLists(settings).flatMap((path) => readCachedList(path, relocation));
    if (settings.overlay === undefined) this.#writer.log = new OutputLog(build, listed);
  }

  write(uri: string, content: Document | Uint8Array): void {
    const file = this.locate(uri, 'write');
    if (content instanceof Document && content.body instanceof SourceBody && content.kind === 'binary') {
      // An image is copied straight from its source, and can be again. So the cache need not hold it.
      const { digest, file: original } = content.body.ref;
      const source = this.locate(original?.uri ?? '');
      this.#noteRead(`file ${source.uri}`, digest);
      this.#writer.put(file, digest, source, this.tally);
      this.#noteWrite(file, digest);
      return;
    }
    const bytes = content instanceof Document ? serializeDocument(content) : content;
    const digest = digestOf(bytes);
    this.#writer.put(file, digest, bytes, this.tally);
    if (this.store) {
      this.store.putBlob(digest, bytes);
      this.journal.pinned ||= this.relocation.isMentionedIn(bytes);
    }
    this.#noteWrite(file, digest);
  }

  /** `write` for a caller whose very job is to change a file that it has read. */
  amend(uri: string, bytes: Uint8Array): void {
    this.sources.release(this.locate(uri, 'write'));
    this.write(uri, bytes);
  }

  /** Makes sure that files have the content that a unit gave them. Gives false if some of it is lost. */
  restore({ reads, writes }: Pick<Effects, 'reads' | 'writes'>): boolean {
    const copiedFrom = (digest: string): LocalFile | undefined => {
      const [read] = reads.find(([each, seen]) => seen === digest && each.startsWith('file')) ?? [];
      return read && this.locate(subjectOf(read));
    };
    return writes.every(([uri, digest]) => {
      const file = this.locate(uri, 'write');
      if (this.files.state(file)?.digest === digest) return true;
      const data = this.store?.getBlob(digest) ?? copiedFrom(digest);
      if (!data || this.sources.hasUnderAnyName(file)) return false;
      this.#writer.put(file, digest, data, this.tally);
      return true;
    });
  }

  /** Takes on the effects of a unit that ran earlier or in another thread. */
  replay(effects: Effects): void {
    for (const [observation, digest] of effects.reads) this.#noteSource(observation, digest);
    for (const [uri, digest] of effects.writes) {
      // Two workers cannot know what the other reads.
      const seen = this.sources.has(uri) ? this.journal.reads.get(`file ${uri}`) : undefined;
      if (seen !== undefined && seen !== digest)
        this.report({ ...sourceOverwritten(uri), severity: 'error' });
      this.sources.wrote(uri);
    }
    for (const diagnostic of effects.diagnostics) this.#show(diagnostic);
    this.absorb(effects);
  }

  /** Takes on the effects of a unit that has just run here. */
  absorb(effects: Effects): void {
    for (const clash of this.journal.absorb(effects)) this.report(clash);
  }

  /** The digest that an observation gives now. */
  observe(observation: Observation): string {
    const subject = subjectOf(observation);
    if (observation.startsWith('parameter')) {
      return digestOf(this.relocation.pack(JSON.stringify(this.settings.parameters?.get(subject) ?? null)));
    }
    const file = this.locate(subject);
    if (observation.startsWith('file')) return this.files.state(file)?.digest ?? MISSING;
    const kind = this.files.kind(file);
    const listed = kind === 'folder' && observation.startsWith('list');
    return listed ? digestOf(JSON.stringify(this.files.list(file))) : (kind ?? MISSING);
  }

  stillGives(observation: Observation, digest: string): boolean {
    try {
      return this.observe(observation) === digest;
    } catch (error) {
      if (error instanceof PeciaError) return false;
      throw error;
    }
  }

  #record(observation: Observation): void {
    if (!this.journal.reads.has(observation)) this.#noteRead(observation, this.observe(observation));
  }

  /** The same warning from two passes over a document is shown once. */
  #show(diagnostic: Diagnostic): void {
    if (this.muted) return;
    const { severity, code, message, location } = diagnostic;
    if (severity !== 'info') {
      const key = JSON.stringify([code, message, location?.uri, location?.line, location?.column]);
      if (this.#shown.has(key)) return;
      this.#shown.add(key);
    }
    this.listener({ type: 'diagnostic', diagnostic });
  }

  #noteWrite({ uri }: LocalFile, digest: string): void {
    const clash = this.journal.write(uri, digest);
    if (clash) this.report(clash);
  }

  #noteRead(observation: Observation, digest: string): void {
    this.journal.read(observation, digest);
    this.#noteSource(observation, digest);
  }

  #noteSource(observation: Observation, digest: string): void {
    if (observation.startsWith('file') && digest !== MISSING) this.sources.read(subjectOf(observation));
  }

  #read(file: LocalFile, keep = false): FileContent {
    let content: FileContent | undefined;
    try {
      return (content = this.files.read(file, keep));
    } finally {
      this.#noteRead(`file ${file.uri}`, content?.digest ?? MISSING);
    }
  }

  /** A file that is loaded twice, such as a schema or a dictionary, is likely to be loaded for every document. */
  #loadsAgain({ uri }: LocalFile): boolean {
    const again = this.#loaded.has(uri);
    this.#loaded.add(uri);
    return again;
  }

  #refuseHuge(file: LocalFile): void {
    if (this.files.size(file) <= limits.fileSize) return;
    // Recording it as a read would mean hashing all of it.
    this.journal.volatile = true;
    throw new PeciaError({
      code: 'limit-exceeded',
      message: `this file is larger than ${limits.fileSize / 2 ** 20} MB, the most that pecia reads as text`,
      location: { uri: file.uri },
      help: 'split it into several files',
    });
  }

  #sourceBody(ref: ContentRef): SourceBody {
    const file = this.locate(ref.file?.uri ?? '');
    this.sources.read(file.uri);
    const contentType = ref.file?.contentType ?? DEFAULT_CONTENT_TYPES.binary;
    const readUnchanged = (): FileContent => {
      const content = this.files.size(file) === ref.size ? this.files.read(file) : undefined;
      if (content?.digest === ref.digest) return content;
      this.tally.stale ??= 'source';
      throw new StaleError(`${file.path} changed during the run`);
    };
    const parse = (): Parsed => this.#parse(file, contentType, readUnchanged);
    return new SourceBody(ref, parse, (parsed) => this.#note(parsed));
  }

  #parse(
    file: LocalFile,
    contentType: string,
    read: () => FileContent,
    parameters?: LoadOptions['parameters'],
  ): Parsed {
    const reads: [Observation, string][] = [];
    const warnings: Problem[] = [];
    const readEntity: EntityReader = (systemId, base) => {
      const entity = entityFile(systemId, base, this.mapUri);
      if (!entity || !mayIncludeEntity(file, entity, this.settings)) return undefined;
      const observation = `file ${entity.uri}` as const;
      this.#record(observation);
      reads.push([observation, this.observe(observation)]);
      return this.files.state(entity) && { text: this.readText(entity.uri), uri: entity.uri };
    };
    const warn = (problem: Problem): number => warnings.push(problem);
    const { bytes } = read();
    if (kindOfContentType(contentType) !== 'binary') this.inHand.parses(file.uri, bytes.length);
    const content = parseContent(bytes, {
      contentType,
      baseUri: file.uri,
      parameters,
      readEntity,
      fallback: () => this.legacyEncoding(reads),
      warn,
    });
    return { content, reads, warnings };
  }

  #note({ reads, warnings }: Omit<Parsed, 'content'>): void {
    for (const [observation, digest] of reads) this.journal.read(observation, digest);
    for (const warning of warnings) this.report({ ...warning, severity: 'warning' });
  }
}
