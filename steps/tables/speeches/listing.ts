import type { Location } from '../../../engine/public.js';
import { readCsv } from '../../toolkit.js';

/** The files that a table of plays names in its first column, below its header. Repeats stay. */
export async function readListing(
  text: string,
  uri: string | undefined,
): Promise<{ name: string; location: Location }[]> {
  const records = await readCsv(text, uri);
  // A title may stand above the header that Visualizing English Print uses.
  const header = Math.max(
    0,
    records.findIndex(({ cells }) => cells[0]?.toUpperCase() === 'TCP'),
  );
  return records
    .slice(header + 1)
    .flatMap(({ cells: [code], location }) =>
      code ? { name: code.replace(/(\.xml)?$/, '.xml'), location } : [],
    );
}
