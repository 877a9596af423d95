import {
  attributeOf,
  childElements,
  descendants,
  withAttribute,
  withChildren,
  withFields,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { alternativesOf, lemmaOf } from '../edits/alternatives.js';
import { findInterventions } from '../edits/interventions.js';
import { Entries } from '../edits/notation/entries.js';
import { Notation } from '../edits/notation/notation.js';
import { Wording } from '../edits/notation/wording.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import type { Preparation } from '../text/preparation.js';
import { isVisible } from '../text/runs.js';
import { EDGES } from './extant.js';
import { unstatedLemma } from './linking.js';
import { hasAttribute } from './reading.js';

/** What the readings of a group take from it (TEI Guidelines, "Indicating Subvariation in Apparatus Entries"). */
const INHERITED = ['type', 'cause', 'wit', 'resp', 'source', 'hand', 'cert'];

/** Gives every `app` one `lem`, first, and no groups. An `app` that had none becomes `type="positive"`. */
export function normalizeEntries(document: XmlDocument, { profile }: Preparation): XmlDocument {
  return rewriteTei(document, {
    app(source, { copy, parent }) {
      const app = copy(source);
      const isListed = isTei(parent, 'listApp');
      const chosen = lemmaOf(app, profile) ?? firstOfRivals(app);
      // In a list, the readings are not the text; nor is a reading that only says where a witness begins.
      const base = isTei(chosen, 'lem') || (!isListed && !marksEdge(chosen)) ? chosen : undefined;
      const children = ungrouped(app.children, [], base);
      const lem = children.find((child) => isTei(child, 'lem')) ?? (isListed ? unstatedLemma() : tei('lem'));
      const normalized = withChildren(app, [lem, children.filter((child) => child !== lem)]);
      return isTei(base, 'rdg')
        ? withAttribute(normalized, 'type', attributeOf(app, 'type') ?? 'positive')
        : normalized;
    },
  });
}

/** Where scholars differ on how to read a place, and no witness is cited, the text needs one of them. */
function firstOfRivals(app: XmlElement): XmlElement | undefined {
  const readings = alternativesOf(app);
  return readings.length > 1 && !hasAttribute(app, 'from', 'exclude') ? readings[0] : undefined;
}

function marksEdge(reading: XmlElement | undefined): boolean {
  const children = reading?.children ?? [];
  return children.some((child) => isTei(child, ...EDGES.keys())) && !children.some(isVisible);
}

function ungrouped(
  nodes: readonly XmlNode[],
  groups: readonly XmlElement[],
  base: XmlElement | undefined,
): XmlElement[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'element') return [];
    if (isTei(node, 'rdgGrp')) return ungrouped(node.children, [node, ...groups], base);
    // A note in two parts stands around its reading, "perhaps quam?", and must not be joined.
    if (isTei(node, 'note')) return withAttribute(withAttribute(node, 'next', undefined), 'prev', undefined);
    if (!isTei(node, 'lem', 'rdg')) return node;
    return renamed(inheriting(node, groups), node === base ? 'lem' : 'rdg');
  });
}

function inheriting(reading: XmlElement, groups: readonly XmlElement[]): XmlElement {
  let heir = reading;
  for (const group of groups) {
    for (const name of INHERITED) {
      if (!hasAttribute(heir, name)) heir = withAttribute(heir, name, attributeOf(group, name));
    }
  }
  return heir;
}

function renamed(element: XmlElement, local: string): XmlElement {
  return element.name.local === local ? element : withFields(element, { name: { ...element.name, local } });
}

/** In a printed critical text a correction stands in the text, and what it corrects in the apparatus. */
export function correctionsAsEntries(document: XmlDocument): XmlDocument {
  return rewriteTei(document, {
    teiHeader: (header) => header,
    choice(choice, { copy, children }) {
      const [corr] = childElements(choice, 'corr');
      const [sic] = childElements(choice, 'sic');
      if (!corr || !sic || childElements(choice).length > 2) return copy(choice);
      const credits = corr.attributes.filter(({ name }) => /^(?:resp|source)$/.test(name.local));
      const rejected = tei('rdg', {}, withFields(sic, { attributes: [], children: children(sic) }));
      return withChildren(renamed(choice, 'app'), [tei('lem', credits, copy(corr)), rejected]);
    },
  });
}

/** Writes the changes within each reading as the inline apparatus does: `son〈: sun〉`. */
export function bracketChanges(document: XmlDocument, { profile, warn }: Preparation): XmlDocument {
  // Faulty pointers are for the pass that acts on them to report.
  const wording = new Wording(
    profile,
    findInterventions(document, profile, () => undefined),
    warn,
  );
  const notation = new Notation(profile, wording, new Entries(profile));
  // The notation has no place for an inner entry, so a change with one keeps its signs.
  const show = (change: XmlElement): XmlContent =>
    descendants(change, 'app').length > 0 ? change : notation.show([change]);
  return rewriteTei(document, {
    rdg: (rdg) => rewriteTei(rdg, { add: show, del: show, subst: show, restore: show }),
  });
}
