import { defineStep } from '../../engine/public.js';
import { byCodePoint } from '../toolkit.js';
import { Reading, readingOptions } from './reading.js';
import { matchLabels } from './speeches/match-labels.js';
import { SPEAKER_COLUMNS } from './speeches/speaker-table.js';
import { labelOf, speechesByText, whoOf } from './speeches/speakers.js';

export const proposeSpeakers = defineStep({
  name: 'propose-speakers',
  description: 'Proposes a character for each speaker label of the speeches without @who, as a JSON table',
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'json' },
  options: readingOptions,
  async run({ source }, options, context) {
    const reading = await Reading.of(options, context, source);
    const rows = [...speechesByText(reading.text(source))].flatMap(([code, speeches]) => {
      const counts = new Map<string, number>();
      for (const sp of speeches.filter((each) => whoOf(each).length === 0)) {
        const label = labelOf(sp);
        counts.set(label, (counts.get(label) ?? 0) + 1);
      }
      return [...matchLabels(counts)]
        .flatMap(([label, characters]) => characters.map((character) => ({ label, character })))
        .sort((a, b) => byCodePoint(a.character, b.character) || byCodePoint(a.label, b.label))
        .map(({ label, character }) => [code, label, character, counts.get(label) ?? 0]);
    });
    return { result: { columns: [...SPEAKER_COLUMNS, 'speeches'], rows } };
  },
});
