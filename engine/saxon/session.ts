// SaxonJS reaches the outside through its platform object. Taking that over sends every read through `Resources`.
import { PeciaError } from '../diagnostics/problem.js';
import type { Resources } from '../model/context.js';

import { resolveUri } from '../model/uri.js';
import { parseXml } from '../xml/parse.js';
import { Bridge } from './bridge.js';
import { toDom } from './dom.js';
import { SaxonJS, type DomNode } from './saxon-js.js';

let current: Session | undefined;

/** One evaluation or transformation. SaxonJS runs synchronously, so a thread has one current session. */
export class Session {
  /** The last error of our own. SaxonJS replaces it with a vaguer one, or swallows it as in `doc-available`. */
  failure: PeciaError | undefined;
  /** After an error, the templates that were running. */
  lastPrinted = '';
  #lastRead: { readonly uri: string; readonly text: string } | undefined;
  readonly #numbers = new Map<object, number>();

  constructor(
    readonly resources?: Resources,
    readonly bridge = new Bridge(),
    /** The real URIs of stylesheet modules, by the names that they were compiled under. */
    private readonly modules: ReadonlyMap<string, string> = new Map(),
  ) {}

  static get current(): Session {
    return current ?? new Session();
  }

  run<Result>(action: () => Result): Result {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      return action();
    } finally {
      current = outer;
    }
  }

  /** Runs code of ours that SaxonJS has called. */
  guard<Result>(action: () => Result, code = 'FODC0002'): Result {
    this.failure = undefined;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      this.failure = error;
      // Only an error of its own kind can be caught by xsl:try.
      throw new SaxonJS.XError(error.message, code);
    }
  }

  realUri(uri: string): string {
    return this.modules.get(uri) ?? (uri.startsWith('pecia:') ? resolveUri(uri) : uri);
  }

  read(reference: string): string {
    return this.guard(() => {
      if (!this.resources) throw new PeciaError({ code: 'err:XD0011', message: 'no file can be read here' });
      const uri = this.realUri(reference);
      this.#lastRead = { uri, text: this.resources.readText(uri) };
      return this.#lastRead.text;
    });
  }

  /** `doc()` asks for a file's text and then for its tree; any other text comes from `parse-xml()`. */
  parse(text: string): DomNode {
    const file = this.#lastRead?.text === text ? this.#lastRead.uri : undefined;
    this.#lastRead = undefined;
    return this.guard(() =>
      file === undefined || !this.resources
        ? toDom(parseXml(text))
        : (this.bridge.domOfFile(file) ??
          this.bridge.domOf(this.resources.readDocument(file, { contentType: 'application/xml' }))),
    );
  }

  /** Of all that SaxonJS prints, only `trace()` is meant for the user. */
  print(text: string): void {
    const [, message] = /^fn:trace: (.*)/s.exec(text) ?? [];
    if (message === undefined) this.lastPrinted = text;
    else this.resources?.report({ severity: 'info', code: 'trace', message });
  }

  /** Numbers trees as this session meets them. `generate-id()` and the order of documents rest on the number. */
  numberOf(root: object): number {
    const number = this.#numbers.get(root) ?? this.#numbers.size + 1;
    this.#numbers.set(root, number);
    return number;
  }
}

const platform = SaxonJS.getPlatform();
const resolve = platform.resolveUri.bind(platform);

platform.resolveUri = (reference, base) =>
  resolve(Session.current.realUri(reference), base && Session.current.realUri(base));
platform.readFile = (uri) => Session.current.read(uri);
platform.parseXmlFromString = (text) => Session.current.parse(text);
platform.saxonPrint = (text) => Session.current.print(text);

// Left alone, SaxonJS would count on from one transformation to the next, differently on each thread.
const sample = platform.createDocument();
for (const root of [
  sample,
  sample.createDocumentFragment(),
  sample.createElementNS('', 'a'),
  sample.createTextNode('a'),
  sample.createComment('a'),
  sample.createProcessingInstruction('a', ''),
]) {
  Object.defineProperty(Object.getPrototypeOf(root), '_saxonDocumentNumber', {
    configurable: true,
    get(this: object) {
      return Session.current.numberOf(this);
    },
    set: () => undefined,
  });
}
