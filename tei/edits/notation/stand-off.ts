import { attributeOf, toNodes, type XmlContent, type XmlElement } from '../../../engine/index.js';
import { sourcesNamed, type Interventions, type Transposition } from '../interventions.js';
import { inDocumentOrder } from '../transpositions.js';
import { XML_ID } from '../../pointers/pointers.js';
import type { Entries } from './entries.js';
import { affected, position } from '../../text/generated.js';
import type { Annotate } from './notation.js';
import type { Wording } from './wording.js';

type Annotation = (shown: XmlContent) => XmlContent;

/** Each wraps those before it. A passage in more transpositions than this is a fault that apply-edits reports. */
const MOST_ANNOTATIONS = 10;

/** Shows on their targets the changes that stand apart from the text: transpositions and alternatives. */
export function standOff(
  { transpositions, pointers }: Interventions,
  entries: Entries,
  wording: Wording,
): Annotate {
  const byId = new Map<string, Annotation[]>();
  const add = (id: string, annotation: Annotation): void => {
    const known = byId.get(id) ?? [];
    if (known.length < MOST_ANNOTATIONS) known.push(annotation);
    byId.set(id, known);
  };
  for (const alt of sourcesNamed(pointers, 'alt')) {
    for (const target of pointers.follow(alt, 'target', 'that alternative is not marked')) {
      if (target) add(target.id, alternative(alt, entries, wording));
    }
  }
  for (const transposition of transpositions) {
    for (const [id, annotation] of members(transposition, entries, wording)) add(id, annotation);
  }
  return (element, shown) => {
    const annotations = byId.size > 0 ? byId.get(attributeOf(element, XML_ID) ?? '') : undefined;
    return annotations ? annotations.reduce((content, annotation) => annotation(content), shown) : shown;
  };
}

function alternative(alt: XmlElement, entries: Entries, wording: Wording): Annotation {
  const said = [{ full: wording.say('explain-alternative') }];
  return (shown) => entries.mark(toNodes(shown), [alt], said, (run) => affected('alternative', run));
}

/** `a² b¹〈umst〉` */
function members(
  { transpose, members }: Transposition,
  entries: Entries,
  wording: Wording,
): [string, Annotation][] {
  const circumstances = wording.circumstances(transpose);
  const reordered = wording.quote(members.map(({ element }) => [element, ' ']));
  const said = [
    { brief: wording.labels.transposed, full: wording.say('explain-transposed', { new: reordered }) },
    ...circumstances,
  ];

  const undone = wording.isUndone(transpose);
  const last = inDocumentOrder(members).at(-1);
  return members.map((member, index) => {
    const end = [
      position(undone ? `(${index + 1})` : String(index + 1)),
      member === last && entries.bracketed(said),
    ];
    const annotation: Annotation = (shown) =>
      entries.mark(toNodes(shown), [transpose], said, (run, isLast) => [
        affected('transposed', run),
        isLast && end,
      ]);
    return [member.id, annotation];
  });
}
