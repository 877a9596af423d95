import { defineStep, option, z, type XmlElement } from '../../engine/index.js';
import { inTeiNamespace } from '../tei/tei.js';
import { joinParts, writeParts } from './speeches/parts.js';
import { byCodePoint } from './speeches/rows.js';
import { readSpeakerTable } from './speeches/speaker-table.js';
import { labelOf, speechesByText, UNATTRIBUTED, whoOf } from './speeches/speakers.js';

export const extractParts = defineStep({
  name: 'extract-parts',
  description: "Sorts the speeches of a play into each character's part",
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    speakers: option.path().optional().describe('A CSV table from speaker labels to characters'),
  }),
  async run({ source }, { speakers }, context) {
    const charactersOf = await readSpeakerTable(speakers, context);
    const unattributed: XmlElement[] = [];
    const parts = [...speechesByText(inTeiNamespace(source))].flatMap(([code, speeches]) => {
      const shares = speeches.flatMap((sp) => {
        const who = whoOf(sp);
        const names = who.length > 0 ? who : charactersOf(code, labelOf(sp));
        if (names.includes(UNATTRIBUTED)) unattributed.push(sp);
        return names.map((name) => ({ code, name, speeches: [sp] }));
      });
      return joinParts(shares).sort((a, b) => byCodePoint(a.name, b.name));
    });
    if (parts.length === 0) {
      const location = { uri: source.baseUri };
      context.warn({ code: 'no-speeches', message: 'this file has no sp element', location });
    }
    if (unattributed.length > 0) {
      context.warn({
        code: 'unattributed-speech',
        message: `speeches without a speaker are kept as ${UNATTRIBUTED}; this is the first of ${unattributed.length}`,
        location: unattributed[0]?.location,
        help: 'give each @who or a speaker',
      });
    }
    return { result: writeParts(parts) };
  },
});
