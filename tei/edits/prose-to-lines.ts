import {
  attributeOf,
  createAttribute,
  qname,
  withAttribute,
  withFields,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isTei, rewriteTei, tei, TEI_NAMESPACE } from '../tei.js';
import { marksOf } from '../text/marks.js';
import type { Profile } from '../profile/schema.js';

/** Cuts paragraphs into lines at the profile's milestones. */
export function proseToLines(document: XmlDocument, { prose }: Profile): XmlDocument {
  const { 'line-start': startsLine, rend } = prose;
  return rewriteTei(document, {
    p(source, { copy }) {
      const p = copy(source);
      if (!p.children.some(startsLine)) return p;
      const runs: XmlNode[][] = [];
      for (const node of p.children.flatMap(withoutSentence)) {
        const run = runs.at(-1);
        if (run && !startsLine(node)) run.push(node);
        else runs.push([node]);
      }
      const lines = runs.map((run) => toLine(run, startsLine(run[0])));
      const group = withFields(p, { name: qname('lg', TEI_NAMESPACE), children: lines });
      return rend === undefined
        ? group
        : withAttribute(group, 'rend', `${rend} ${attributeOf(p, 'rend') ?? ''}`);
    },
  });
}

/** Sentences and lines overlap, so comments are all that can remain of a sentence. */
function withoutSentence(node: XmlNode): XmlNode[] {
  if (!isTei(node, 's')) return [node];
  return [{ kind: 'comment', value: 's' }, ...node.children, { kind: 'comment', value: '/s' }];
}

function toLine(run: readonly XmlNode[], hasMilestone: boolean): XmlElement {
  const first = run[0]?.kind === 'element' ? run[0] : undefined;
  const milestone = hasMilestone ? first : undefined;
  const number = createAttribute('n', (first && attributeOf(first, 'n')) ?? '');
  const content = run.slice(milestone ? 1 : 0).map(withoutLineBreak);
  const line = tei('l', [number, ...(milestone ? marksOf(milestone) : [])], content);
  return withFields(line, { location: first?.location });
}

function withoutLineBreak(node: XmlNode): XmlContent {
  if (!isTei(node, 'lb')) return node;
  return attributeOf(node, 'break') === 'no' ? '' : ' ';
}
