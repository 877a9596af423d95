import { throwProblems, type Problem, type StepContext } from '../../../engine/index.js';
import { readCsv } from '../tables/read-csv.js';
import { asWord } from './rows.js';

/** The characters who speak under a label in a text. A label that the table does not know is its own character. */
export type SpeakerTable = (code: string, label: string) => readonly string[];

export const SPEAKER_COLUMNS = ['code', 'label', 'character'];

export async function readSpeakerTable(uri: string | undefined, context: StepContext): Promise<SpeakerTable> {
  const records = uri === undefined ? [] : await readCsv(context.readText(uri), uri);
  const positionsIn = (cells: readonly string[]): number[] =>
    SPEAKER_COLUMNS.map((name) => cells.findIndex((cell) => cell.toLowerCase() === name));
  const header = records.findIndex(({ cells }) => !positionsIn(cells).slice(1).includes(-1));
  const positions = header < 0 ? [0, 1, 2] : positionsIn(records[header]?.cells ?? []);

  const characters = new Map<string, Set<string>>();
  const problems: Problem[] = [];
  for (const { cells, location } of records.slice(header + 1)) {
    const [code = '', label, character] = positions.map((position) => cells[position]?.replace(/\s+/g, ' '));
    if (!label || (header < 0 && character === undefined)) {
      const help = `write the columns ${SPEAKER_COLUMNS.join(', ')}`;
      problems.push({
        code: 'invalid-speaker-table',
        message: 'this row names no label and character',
        location,
        help,
      });
    } else if (character) {
      const key = keyOf(code, label);
      characters.set(key, (characters.get(key) ?? new Set<string>()).add(character));
    }
  }
  throwProblems(problems);
  return (code, label) => {
    const scopes = characters.size === 0 ? [] : [code, code.replace(/-\d+$/, ''), ''];
    return [...(scopes.map((scope) => characters.get(keyOf(scope, label))).find(Boolean) ?? [label])];
  };
}

/** A label may be written as it is before cleaning or after. */
function keyOf(code: string, label: string): string {
  return `${asWord(code)} ${asWord(label)}`;
}
