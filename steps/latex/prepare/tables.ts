import {
  attributeOf,
  childElements,
  descendants,
  isWhitespace,
  type XmlElement,
} from '../../../engine/public.js';
import { plainLine } from '../../../tei/index.js';
import { hasDescendant } from '../../toolkit.js';
import { applyPrintMarks, printMarkOf, type PrintMarks } from './markup.js';

// Widths are counted in characters; the stylesheet turns them into lengths.
const LINE = 60;
const GAP = 2;

/** A row stays on one page, so one with a cell of more lines is printed as a paragraph. */
const MAX_LINES = 25;

/** Further columns would have no room for a letter, whatever a `cols` claims. */
const MAX_SPAN = 100;

interface Cell {
  readonly element: XmlElement;
  readonly column: number;
  readonly span: number;
  /** The width of its longest word, and of its text on one line. */
  readonly least: number;
  readonly most: number;
}

/**
 * Lays out the columns of each table. A row gets the table's `print:width`; a cell gets its own,
 * and as `print:indent` the room between it and the cell before.
 */
export function layOutTables(text: XmlElement): XmlElement {
  const marks = new Map<XmlElement, PrintMarks>();
  for (const table of descendants(text, 'table')) {
    const rows = placeCells(childElements(table, 'row').filter((row) => printMarkOf(row, 'block')));
    const edges = columnEdges([...rows.values()].flat());
    const edge = (column: number): number => edges[column] ?? 0;
    const widthOf = ({ column, span }: Cell): number => edge(column + span) - edge(column) - GAP;
    for (const [row, cells] of rows) {
      const hasLooseWords = row.children.some((child) => child.kind === 'text' && !isWhitespace(child.value));
      if (hasLooseWords || cells.some((cell) => cell.most > widthOf(cell) * MAX_LINES)) continue;
      marks.set(row, { width: String(edges.at(-1) || LINE) });
      let end = 0;
      for (const cell of cells) {
        marks.set(cell.element, { indent: String(edge(cell.column) - end), width: String(widthOf(cell)) });
        end = edge(cell.column) + widthOf(cell);
      }
    }
  }
  return applyPrintMarks(text, marks);
}

/** Each cell takes the first column that no cell from a row above reaches down into. */
function placeCells(rows: readonly XmlElement[]): Map<XmlElement, Cell[]> {
  const takenUntil: number[] = [];
  const place = (row: XmlElement, index: number): Cell[] => {
    let next = 0;
    return childElements(row, 'cell').map((element) => {
      while ((takenUntil[next] ?? 0) > index) next++;
      const [column, span] = [next, spanOf(element, 'cols')];
      for (; next < column + span; next++) takenUntil[next] = index + spanOf(element, 'rows');
      return { element, column, span, ...measure(element) };
    });
  };
  return new Map(rows.map((row, index) => [row, place(row, index)]));
}

function spanOf(cell: XmlElement, attribute: 'cols' | 'rows'): number {
  const span = Number.parseInt(attributeOf(cell, attribute) ?? '');
  return span > 1 ? Math.min(span, MAX_SPAN) : 1;
}

function measure(cell: XmlElement): Pick<Cell, 'least' | 'most'> {
  // An image takes the room that it is given.
  if (hasDescendant(cell, 'graphic')) return { least: LINE / 10, most: LINE };
  const text = plainLine(cell);
  // Capitals are wider than the average, and signs and note marks need room too.
  const widthOf = (words: string): number => Math.ceil(words.length + words.split(/\p{Lu}/u).length / 2) + 1;
  return {
    least: text.split(' ').reduce((most, word) => Math.max(most, widthOf(word)), 0),
    most: widthOf(text),
  };
}

/** Where each column begins, and the last ends. What the longest words leave of the line is shared by need. */
function columnEdges(cells: readonly Cell[]): number[] {
  const columns: { least: number; most: number }[] = [];
  for (const { column, span, least, most } of cells) {
    for (let index = column; index < column + span; index++) {
      const known = columns[index] ?? { least: 0, most: 0 };
      columns[index] = {
        least: Math.max(known.least, least / span),
        most: Math.max(known.most, most / span),
      };
    }
  }
  const room = columns.reduce((left, { least }) => left - least - GAP, LINE);
  const need = columns.reduce((sum, { least, most }) => sum + most - least, 0);
  const share = room >= need ? 1 : Math.max(0, room / need);
  let edge = 0;
  return [0, ...columns.map(({ least, most }) => (edge += Math.ceil(least + share * (most - least)) + GAP))];
}
