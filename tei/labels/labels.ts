import type { Profile } from '../profile/schema.js';
import { APPARATUS_TERMS, type ApparatusTerms, type Term } from './apparatus.js';
import { LABEL_NAMES, labelsFor, type Label, type Labels } from './changes.js';

/** The editor's words for one edition. */
export interface Terms {
  /** For what a writer changed. */
  readonly changes: Labels;
  /** For the critical apparatus. */
  readonly apparatus: ApparatusTerms;
}

export type Fields = Readonly<Partial<Record<'old' | 'new' | 'name', string>>>;

/** What `apparatus.labels` in a profile can reword. */
export const APPARATUS_LABELS = [...new Set([...LABEL_NAMES, ...Object.keys(APPARATUS_TERMS.la)])] as (
  Label | Term
)[];

/** An apparatus speaks Latin, but for the three words that it shares with the changes. */
export function termsFor({ site, apparatus }: Profile): Terms {
  const changes = { ...labelsFor(site.language), ...apparatus.labels };
  const { omitted, added, conjectured } = changes;
  return { changes, apparatus: { ...APPARATUS_TERMS.la, omitted, added, conjectured, ...apparatus.labels } };
}

/** The words of the apparatus in each language that pecia has. Those under `la` are the ones in prepared TEI. */
export function apparatusTerms(profile: Profile): Readonly<Record<string, ApparatusTerms>> {
  return { ...APPARATUS_TERMS, la: termsFor(profile).apparatus };
}

/** A label with its `{old}`, `{new}` and `{name}` filled in. */
export function fillIn(label: string, fields: Fields): string {
  return label.replace(/\{(old|new|name)\}/g, (_, field: keyof Fields) => fields[field] ?? '');
}
