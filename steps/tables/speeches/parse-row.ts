import { parseXml, PeciaError, rootElement, type XmlElement } from '../../../engine/public.js';
import { inTeiNamespace, tei } from '../../../tei/index.js';
import { cutFrom } from '../reading.js';
import type { Part } from './parts.js';
import { isMarkup, type Row } from './rows.js';

/** The part that a row holds, as one speech. A field that is not markup is taken as a line of plain text. */
export function parseRow(row: Row): Part {
  const { code, name, content } = row;
  const fields = content === '' ? [] : content.split('\t');
  const fragments = fields.map((field, index) =>
    isMarkup(field) ? parseFragment(field, index + 1, row) : tei('ab', {}, field),
  );
  const sp = tei('sp', {}, fragments);
  return { code, name, speeches: [fragments[0] ? cutFrom(fragments[0], sp) : sp] };
}

function parseFragment(xml: string, position: number, { name, location }: Row): XmlElement | undefined {
  try {
    return rootElement(inTeiNamespace(parseXml(xml)));
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    throw new PeciaError({
      code: 'invalid-row',
      message: `in fragment ${position} of ${name}, ${error.message}`,
      location,
      help: 'correct the row, or extract it again',
    });
  }
}
