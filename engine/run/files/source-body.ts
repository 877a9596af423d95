import type { Observation } from '../../cache/journal.js';
import type { ContentRef, FileBody } from '../../cache/packer.js';
import type { Problem } from '../../diagnostics/problem.js';
import type { Content } from '../../model/document.js';

/** A parsed file, with what else parsing it involved. */
export interface Parsed {
  readonly content: Content;
  /** The external entities that it read, and the parameter `encoding` if it needed that. */
  readonly reads: readonly (readonly [Observation, string])[];
  readonly warnings: readonly Problem[];
}

/** The body of a file that is parsed on first use. Every unit that uses it is told what parsing it involved. */
export class SourceBody implements FileBody {
  #parsed: Parsed | undefined;

  constructor(
    readonly ref: ContentRef,
    private readonly parse: () => Parsed,
    private readonly note: (parsed: Parsed) => void,
  ) {}

  get file(): string | undefined {
    return this.ref.file?.uri;
  }

  get entities(): string[] {
    return this.#parsed?.reads.map(([, digest]) => digest) ?? [];
  }

  unread(): SourceBody {
    return new SourceBody(this.ref, this.parse, this.note);
  }

  read(): Content {
    const parsed = this.#parsed ?? this.parse();
    // Bytes are quick to read again, and an edition's images would fill the memory.
    if (!('bytes' in parsed.content)) this.#parsed = parsed;
    this.note(parsed);
    return parsed.content;
  }
}
