/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { z } from '../../engine/index.js';
import { LOOKS } from '../look/looks.js';
import { viewSchema } from '../text/view.js';
import { VOCABULARY } from '../vocabulary/table.js';
import { oneOrMore, table, type ProfileSyntax } from './syntax.js';

/** The `text` section of a profile. */
export function textProfile({ elements, byPattern }: ProfileSyntax) {
  const looks = oneOrMore(z.enum(LOOKS));
  return z.strictObject({
    view: viewSchema.optional().describe('The view of every output; by default each has its own'),
    'read-as': table(elements())
      .refine(
        (names) => [...names.keys()].every((name) => VOCABULARY.has(name)),
        'each key must be an element of TEI',
      )
      .describe('For each TEI element, the markup that is to be read as that element'),
    omit: elements().describe('Elements that are never shown'),
    'diplomatic-only': elements().describe('Elements that the normalised view leaves out'),
    plain: elements().describe('Elements whose text is all there is to show, so that they are not reported'),
    'keep-lines': elements('titlePage', 'opener', 'closer').describe('Elements whose lines every view keeps'),
    'within-words': elements('pb', 'gb', '*[@ed]', '*[@edRef]').describe(
      'Breaks that part two words only where a blank stands beside them',
    ),
    unnumbered: elements().describe('Elements whose n is not shown'),
    questions: table(z.enum(['arguments', 'replies', 'head'])).describe(
      'For each value of ana, its part in a scholastic question, whose paragraphs are numbered',
    ),
    rend: table(looks).describe('For each word of rend or rendition, its looks'),
    looks: byPattern(looks).describe('For each pattern, the looks of such an element'),
  });
}
