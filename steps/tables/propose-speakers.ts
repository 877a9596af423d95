import { defineStep } from '../../engine/index.js';
import { byCodePoint } from '../../tei/order.js';
import { inTeiNamespace } from '../../tei/tei.js';
import { matchLabels } from './speeches/match-labels.js';
import { SPEAKER_COLUMNS } from './speeches/speaker-table.js';
import { labelOf, speechesByText, whoOf } from './speeches/speakers.js';

export const proposeSpeakers = defineStep({
  name: 'propose-speakers',
  description: 'Proposes a character for each speaker label of the speeches without @who, as a JSON table',
  inputs: { source: 'xml' },
  outputs: { result: 'json' },
  run({ source }) {
    const rows = [...speechesByText(inTeiNamespace(source))].flatMap(([code, speeches]) => {
      const counts = new Map<string, number>();
      for (const label of speeches.filter((sp) => whoOf(sp).length === 0).map(labelOf)) {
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
