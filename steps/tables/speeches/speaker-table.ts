import type { Location, Problem } from '../../../engine/public.js';
import { readCsv, throwProblems, type CsvRecord, type Reader } from '../../toolkit.js';
import { ParsedFiles } from './parsed-files.js';
import { asWord } from './rows.js';

export const SPEAKER_COLUMNS = ['code', 'label', 'character'];

interface Assignment {
  readonly characters: Set<string>;
  /** Of the label's first row. */
  readonly location: Location;
}

/**
 * Which characters speak under a label. The code of a row is that of one text, that of a file without a number,
 * or empty for all plays. Codes and labels may be written as they are before cleaning or after.
 */
export class SpeakerTable {
  readonly #byCode = new Map<string, Map<string, Assignment>>();

  constructor(records: readonly CsvRecord[]) {
    const positionsIn = (cells: readonly string[]): number[] =>
      SPEAKER_COLUMNS.map((name) => cells.findIndex((cell) => cell.toLowerCase() === name));
    const header = records.findIndex(({ cells }) => !positionsIn(cells).slice(1).includes(-1));
    const positions = header < 0 ? [0, 1, 2] : positionsIn(records[header]?.cells ?? []);
    const problems: Problem[] = [];
    for (const { cells, location } of records.slice(header + 1)) {
      const [code = '', label, character] = positions.map((index) => cells[index]?.replace(/\s+/g, ' '));
      if (!label || (header < 0 && character === undefined)) {
        problems.push({
          code: 'invalid-speaker-table',
          message: 'this row names no label and character',
          location,
          help: `write the columns ${SPEAKER_COLUMNS.join(', ')}`,
        });
      } else if (character) this.#assign(asWord(code), label, character, location);
    }
    throwProblems(problems);
  }

  charactersOf(code: string, label: string): string[] | undefined {
    const assignment = this.#find(code, label);
    return assignment && [...assignment.characters];
  }

  /** The rows for the texts of one play that apply to no speech, given the labels in each text. */
  unusedRows(labels: ReadonlyMap<string, ReadonlySet<string>>): Problem[] {
    const used = new Set(
      [...labels].flatMap(([code, own]) => [...own].map((label) => this.#find(code, label))),
    );
    const codes = new Set([...labels.keys()].flatMap(codesFor).filter(Boolean));
    return [...codes]
      .flatMap((code) =>
        [...(this.#byCode.get(code) ?? [])].map(([label, assignment]) => ({ code, label, assignment })),
      )
      .filter(({ assignment }) => !used.has(assignment))
      .map(({ code, label, assignment: { location } }) => ({
        code: 'unused-label',
        message: `this row for "${label}" applies to no speech in ${code}`,
        location,
        help: 'spell the label as speech-labels does, or remove the row; a speech with @who needs none',
      }));
  }

  #find(code: string, label: string): Assignment | undefined {
    return codesFor(code)
      .map((each) => this.#byCode.get(each))
      .map((labels) => labels?.get(label) ?? labels?.get(asWord(label)))
      .find(Boolean);
  }

  #assign(code: string, label: string, character: string, location: Location): void {
    const labels = this.#byCode.get(code) ?? new Map<string, Assignment>();
    const assignment = labels.get(label) ?? { characters: new Set(), location };
    assignment.characters.add(character);
    this.#byCode.set(code, labels.set(label, assignment));
  }
}

/** The codes under which the rows for a text may stand, the narrowest first. */
function codesFor(code: string): string[] {
  return [asWord(code), asWord(code).replace(/-\d+$/, ''), ''];
}

const tables = new ParsedFiles<Promise<SpeakerTable>>();

export function readSpeakerTable(uri: string, reader: Reader): Promise<SpeakerTable> {
  return tables.of(uri, reader.readText(uri), async (text) => new SpeakerTable(await readCsv(text, uri)));
}
