import {
  attributeOf,
  descendants,
  rewrite,
  tokensOf,
  withAttribute,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import type { Profile } from '../../profile/schema.js';
import { pecia, remark, sign } from '../../text/generated.js';
import { Runs, type Mark } from '../../text/runs.js';
import type { Statement } from './wording.js';

/** How far an entry looks for its fellows in each direction. All of a large group would fill the page with ids. */
const NEIGHBOURS = 12;

/** The entries of one inline apparatus, and which of them belong together. */
export class Entries {
  readonly runs: Runs;
  readonly open: string;
  readonly close: string;
  readonly #groups = new Map<XmlElement, readonly (XmlElement | string)[]>();

  constructor(profile: Profile) {
    this.runs = new Runs(profile);
    [this.open, this.close] = profile.apparatus.brackets;
  }

  /** Makes an entry for each line of a passage; `write` gives its content. */
  mark(
    passage: readonly XmlNode[],
    changes: readonly XmlElement[],
    said: readonly Statement[],
    write: Mark,
  ): XmlContent {
    return this.runs.mark(passage, (run, isLast) => this.create(changes, said, write(run, isLast)));
  }

  /** The editor's words in brackets. */
  bracketed(said: readonly Statement[], lead = ''): XmlElement {
    return sign(this.open + lead, briefly(said), this.close);
  }

  /**
   * Makes an entry for `changes`. It belongs with the other entries for any of them, and with those for
   * the same revision (`@change`).
   */
  create(changes: readonly XmlElement[], said: readonly Statement[], ...content: XmlContent[]): XmlElement {
    const entry = pecia(
      'change',
      { class: 'appnote', title: said.map(({ full }) => full).join(', ') },
      content,
    );
    this.#groups.set(entry, [
      ...changes,
      ...changes.flatMap((change) => tokensOf(attributeOf(change, 'change'))),
    ]);
    return entry;
  }

  /** Gives each entry that has fellows an id, and their ids as `data-also-highlight`. */
  link(document: XmlDocument): XmlDocument {
    if (this.#groups.size < 2) return document;
    const members = new Map<XmlElement | string, XmlElement[]>();
    for (const entry of descendants(document, 'change')) {
      for (const group of new Set(this.#groups.get(entry))) {
        const known = members.get(group) ?? [];
        known.push(entry);
        members.set(group, known);
      }
    }
    const ids = new Map<XmlElement, string>();
    const idOf = (entry: XmlElement): string => {
      const id = ids.get(entry) ?? `_c${ids.size + 1}`;
      ids.set(entry, id);
      return id;
    };
    const fellows = new Map<XmlElement, Set<string>>();
    for (const group of members.values()) {
      for (const [index, entry] of group.entries()) {
        const reach = group.length <= 2 * NEIGHBOURS ? group.length : NEIGHBOURS;
        const others = group
          .slice(Math.max(0, index - reach), index + reach + 1)
          .filter((each) => each !== entry);
        if (others.length > 0)
          fellows.set(entry, new Set([...(fellows.get(entry) ?? []), ...others.map(idOf)]));
      }
    }
    return rewrite(document, {
      change(entry, { copy }) {
        const others = fellows.get(entry);
        if (!others) return copy(entry);
        return withAttribute(
          withAttribute(copy(entry), 'id', idOf(entry)),
          'data-also-highlight',
          [...others].join(' '),
        );
      },
    });
  }
}

/** The words that stand in the apparatus itself, after `lead`; nothing if there are none. */
export function briefly(said: readonly Statement[], lead = ''): XmlContent {
  const words = said.flatMap((statement) => statement.brief ?? []);
  return words.length > 0 && [lead, remark(words.join(' '))];
}
