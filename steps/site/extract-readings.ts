import { defineStep, Document, z } from '../../engine/public.js';
import { profileFor, profileOption } from '../../tei/index.js';
import { linesOf } from './extract-lines.js';
import { headingOf, type Summary } from './pages/summary.js';
import { asSite, type View } from './site.js';
import { appendTo, batchOf } from './variants/groups.js';
import type { LineText, Readings } from './variants/readings.js';

export const extractReadings = defineStep({
  name: 'extract-readings',
  description: 'Takes the numbered lines from the rendered pages of a witness, in batches by their numbers',
  internal: true,
  inputs: {
    source: { contentTypes: 'xml json', description: 'The transcript, or its summary from split-divs' },
    reading: {
      contentTypes: 'html json',
      sequence: true,
      description: 'The pages, or their lines from extract-lines',
    },
    apparatus: {
      contentTypes: 'html json',
      sequence: true,
      description: 'The pages, or their lines from extract-lines',
    },
    site: 'json',
  },
  outputs: {
    result: {
      contentTypes: 'json',
      sequence: true,
      description: 'Each has the properties "batch" and "token"',
    },
  },
  options: z.object({ profile: profileOption }),
  async run({ source, reading, apparatus, site: json }, options, context) {
    const site = asSite(json);
    const profile = await profileFor(context, options.profile);
    const { sigil, token, headNote } = source.kind === 'json' ? (source.json as Summary) : headingOf(source);

    const batchesOf = (pages: readonly Document[], view: View): Map<string, LineText[]> =>
      inBatches(
        pages.flatMap((page) =>
          page.kind === 'json' ? (page.json as LineText[]) : linesOf(page, view, site, profile),
        ),
      );
    const [editedIn, changedIn] = [batchesOf(reading, 'reading'), batchesOf(apparatus, 'apparatus')];
    const result = [...new Set([...editedIn.keys(), ...changedIn.keys()])].map((batch) => {
      const lines = { edited: editedIn.get(batch) ?? [], changed: changedIn.get(batch) ?? [] };
      const readings: Readings = { sigil, token, headNote, ...lines };
      return Document.json(readings).withProperties({ batch, token });
    });
    return { result };
  },
});

/** A line with several numbers is filed under each. */
function inBatches(lines: readonly LineText[]): Map<string, LineText[]> {
  const batches = new Map<string, LineText[]>();
  for (const line of lines) {
    for (const batch of new Set(line.n.split(' ').map(batchOf))) appendTo(batches, batch, line);
  }
  return batches;
}
