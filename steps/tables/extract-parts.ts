import { defineStep, option, serializeXml, z, type XmlElement } from '../../engine/public.js';
import { Edition } from '../../tei/index.js';
import { byCodePoint } from '../toolkit.js';
import { cutFrom, isPrepared, Reading, readingOptions } from './reading.js';
import { joinParts, writeParts } from './speeches/parts.js';
import { readSpeakerTable } from './speeches/speaker-table.js';
import { labelOf, speechesByText, UNATTRIBUTED, whoOf } from './speeches/speakers.js';

export const extractParts = defineStep({
  name: 'extract-parts',
  description: "Sorts the speeches of a play into each character's part",
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: readingOptions.extend({
    speakers: option.path().optional().describe('A CSV table from speaker labels to characters'),
    prepare: z
      .boolean()
      .default(false)
      .describe('Give prepared TEI, even if no profile or view is named; otherwise it stays as written'),
  }),
  async run({ source }, { speakers, prepare, profile, view }, context) {
    const reading = await Reading.of({ profile, view }, context, source);
    const staysAsWritten = !prepare && profile === undefined && view === undefined;
    const edition = new Edition(staysAsWritten ? source : reading.text(source), context);
    const { document } = edition;
    // A play repeats a few labels many times.
    const known = new Map<string, XmlElement>();
    const preparedLabel = (speaker: XmlElement): XmlElement => {
      if (isPrepared(document)) return speaker;
      const key = serializeXml(speaker);
      const prepared = known.get(key) ?? reading.passage(speaker, edition);
      known.set(key, prepared);
      return prepared;
    };
    const table = speakers === undefined ? undefined : await readSpeakerTable(speakers, context);
    const unattributed: XmlElement[] = [];
    const labels = new Map<string, Set<string>>();
    const parts = [...speechesByText(document)].flatMap(([code, speeches]) => {
      const seen = new Set<string>();
      labels.set(code, seen);
      const namesOf = (sp: XmlElement): readonly string[] => {
        const who = whoOf(sp);
        if (who.length > 0) return who;
        const label = labelOf(sp, preparedLabel);
        seen.add(label);
        const characters = table?.charactersOf(code, label);
        if (!characters && label === UNATTRIBUTED) unattributed.push(sp);
        return characters ?? [label];
      };
      const shares = speeches.flatMap((sp) =>
        namesOf(sp).map((name) => ({ code, name, speeches: [cutFrom(document, sp)] })),
      );
      return joinParts(shares).sort((a, b) => byCodePoint(a.name, b.name));
    });
    for (const problem of table?.unusedRows(labels) ?? []) context.warn(problem);
    if (parts.length === 0) {
      const location = { uri: source.baseUri };
      context.warn({ code: 'no-speeches', message: 'this file has no sp element', location });
    }
    if (unattributed.length > 0) {
      const more = unattributed.length - 1;
      context.warn({
        code: 'unattributed-speech',
        message: `this speech has no speaker, and is kept as ${UNATTRIBUTED}${more > 0 ? `, with ${more} more` : ''}`,
        location: unattributed[0]?.location,
        help: `give it @who or a speaker, or assign ${UNATTRIBUTED} in a table of speakers`,
      });
    }
    return { result: writeParts(parts) };
  },
});
