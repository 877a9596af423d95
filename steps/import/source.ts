import {
  PeciaError,
  type Location,
  type Problem,
  type StepContext,
  type XmlElement,
} from '../../engine/public.js';
import { codePointName, normalizeLineEnds, throwProblems } from '../toolkit.js';

/** A line of a typed file, without the blanks at its ends. */
export interface SourceLine {
  readonly text: string;
  readonly location: Location;
}

/** Gathers the problems of an import, so that one run tells them all, in the order of their lines. */
export class Findings {
  readonly #errors: Problem[] = [];
  readonly #warnings: Problem[] = [];

  /** Something cannot be put into the TEI. */
  error(problem: Problem): void {
    this.#errors.push(problem);
  }

  /** Something is in the TEI, but perhaps not as it was meant. */
  warn(problem: Problem): void {
    this.#warnings.push(problem);
  }

  /** Fails after an error, so that half an import never replaces a whole one. */
  report(context: StepContext): void {
    for (const warning of this.#warnings.toSorted(byPlace)) context.warn(warning);
    throwProblems(this.#errors.toSorted(byPlace));
  }
}

function byPlace({ location: a = {} }: Problem, { location: b = {} }: Problem): number {
  if (a.uri !== b.uri) return (a.uri ?? '') < (b.uri ?? '') ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

/** What XML 1.0 cannot hold, even as a reference ("Characters"). */
const NOT_XML = /[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function readLines(text: string, uri: string | undefined, findings: Findings): SourceLine[] {
  if (text.includes('\0') || text.startsWith('{\\rtf')) {
    throw new PeciaError({
      code: 'not-plain-text',
      message: 'this is not a file of plain text',
      location: { uri },
      help: 'in a word processor, save it as plain text (.txt) in UTF-8',
    });
  }
  return normalizeLineEnds(text)
    .split('\n')
    .map((typed, index) => {
      // Word processors export their page and line breaks as these two.
      const spaced = typed.replace(/[\f\v]/g, ' ');
      const control = spaced.search(NOT_XML);
      if (control >= 0) {
        findings.warn({
          code: 'control-character',
          message: `XML cannot hold the character ${codePointName(spaced.charAt(control))}, so a blank stands for it`,
          location: { uri, line: index + 1, column: control + 1 },
          help: 'delete it, and check that the file was saved as plain text',
        });
      }
      const line = spaced.replace(NOT_XML, ' ').trimStart();
      const column = typed.length - line.length + 1;
      return { text: line.trimEnd(), location: { uri, line: index + 1, column } };
    });
}

/** The place of an offset in a line's text. */
export function placeIn({ location }: SourceLine, offset: number): Location {
  return { ...location, column: (location.column ?? 1) + offset };
}

/** Ties an element to the line that it was made from, where later steps will report its faults. */
export function madeFrom(location: Location, element: XmlElement): XmlElement {
  return { ...element, location };
}

/** An editor's words as a message quotes them. */
export function quoted(text: string, longest = 60): string {
  const words = text.replace(/\s+/g, ' ').trim();
  return `"${words.length > longest ? `${words.slice(0, longest)}…` : words}"`;
}
