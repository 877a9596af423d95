import {
  attributeOf,
  childElements,
  withAttribute,
  withChildren,
  withFields,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isAttributed, lemmaOf } from '../edits/alternatives.js';
import { findInterventions } from '../edits/interventions.js';
import { Entries } from '../edits/notation/entries.js';
import { Notation } from '../edits/notation/notation.js';
import { Wording } from '../edits/notation/wording.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import type { Preparation } from '../text/preparation.js';
import { isVisible } from '../text/runs.js';

/** What the readings of a group take from it (TEI Guidelines, "Indicating Subvariation in Apparatus Entries"). */
const INHERITED = ['type', 'cause', 'wit', 'resp', 'source', 'hand', 'cert'];

/** Gives every `app` one `lem`, first, and no groups. An `app` that had none becomes `type="positive"`. */
export function normalizeEntries(document: XmlDocument, { profile }: Preparation): XmlDocument {
  return rewriteTei(document, {
    app(source, { copy, parent }) {
      const app = copy(source);
      const chosen = lemmaOf(app, profile);
      // In a list, the readings are not the text; nor is a reading that only says where a witness begins.
      const isText = isTei(chosen, 'lem') || (!isTei(parent, 'listApp') && !marksEdge(chosen));
      const base = isText ? chosen : undefined;
      const children = ungrouped(app.children, [], base);
      const lem = children.find((child) => isTei(child, 'lem')) ?? tei('lem');
      const normalized = withChildren(app, [lem, children.filter((child) => child !== lem)]);
      return isTei(base, 'rdg')
        ? withAttribute(normalized, 'type', attributeOf(app, 'type') ?? 'positive')
        : normalized;
    },
  });
}

function marksEdge(reading: XmlElement | undefined): boolean {
  const hasMarker = reading?.children.some((child) =>
    isTei(child, 'witStart', 'witEnd', 'lacunaStart', 'lacunaEnd'),
  );
  return hasMarker === true && !reading?.children.some(isVisible);
}

function ungrouped(
  nodes: readonly XmlNode[],
  groups: readonly XmlElement[],
  base: XmlElement | undefined,
): XmlElement[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'element') return [];
    if (isTei(node, 'rdgGrp')) return ungrouped(node.children, [node, ...groups], base);
    if (!isTei(node, 'lem', 'rdg')) return node;
    const inherit = (reading: XmlElement, name: string): XmlElement =>
      withAttribute(reading, name, [reading, ...groups].map((each) => attributeOf(each, name)).find(Boolean));
    return renamed(groups.length > 0 ? INHERITED.reduce(inherit, node) : node, node === base ? 'lem' : 'rdg');
  });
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
      const credits = isAttributed(corr)
        ? corr.attributes.filter(({ name }) => /^(?:resp|source)$/.test(name.local))
        : [];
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
  const show = (change: XmlElement): XmlContent => notation.show([change]);
  return rewriteTei(document, {
    rdg: (rdg) => rewriteTei(rdg, { add: show, del: show, subst: show, restore: show }),
  });
}
