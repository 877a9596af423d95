import {
  attributeOf,
  childElements,
  tokensOf,
  withChildren,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei, rewriteTei } from '../tei.js';
import { pecia, remark } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';

/** A `p` or `div` within a typed division of a scholastic question. */
interface Part {
  readonly element: XmlElement;
  readonly figures: readonly number[];
  readonly isReply: boolean;
  /** The parts that it answers: its own `corresp`, or that of a `div` which it opens. */
  readonly answers: readonly string[];
  readonly isShown: boolean;
}

type Role = 'arguments' | 'replies' | 'head';

/** Opens the paragraphs of a scholastic question with their numbers, such as "1.2" and "Ad 1.2". */
export function numberQuestions<Root extends XmlParent>(root: Root, preparation: Preparation): Root {
  const { profile, terms, warn } = preparation;
  const roles = profile.text.questions;
  if (roles.size === 0) return root;
  const parts = new Parts(roles);
  parts.findDivisions(root);
  const byId = new Map([...parts.found.values()].map((part) => [attributeOf(part.element, 'xml:id'), part]));

  const numberOf = (part: Part): string => {
    const targets = part.answers.flatMap((pointer) => {
      const target = byId.get(idIn(pointer));
      if (!target && pointer.startsWith('#')) {
        warn({
          code: 'unnumbered-target',
          message: `this paragraph answers "${pointer}", which has no structure number`,
          location: part.element.location,
          help: 'point "corresp" at a p or div within a typed division',
        });
      }
      return target ? [target.figures.join('.')] : [];
    });
    if (targets.length > 0) return targets.join(', ');
    return (part.isReply ? part.figures.with(0, 1) : part.figures).join('.');
  };

  return rewriteTei(root, {
    div: (div, { copy }) => withMarks(copy(div), { question: parts.divisions.get(div) }),
    p(p, { copy, children }) {
      const part = parts.found.get(p);
      if (!part?.isShown) return copy(p);
      const reply = part.isReply && [remark(terms.apparatus.reply, 'reply'), ' '];
      const number = pecia(
        'label',
        { class: 'generated-text', type: 'question' },
        reply,
        `${numberOf(part)} `,
      );
      return withChildren(p, [withMarks(number, { rend: 'italic' }), children(p)]);
    },
  });
}

class Parts {
  readonly found = new Map<XmlElement, Part>();
  readonly divisions = new Map<XmlElement, 'arguments' | 'replies'>();

  constructor(private readonly roles: ReadonlyMap<string, Role>) {}

  /** Outer divisions come first, so that the innermost numbering wins. */
  findDivisions(parent: XmlParent): void {
    let position = 0;
    for (const element of childElements(parent)) {
      const role = isTei(element, 'div') ? this.#roleOf(element) : undefined;
      if (isTei(element, 'div')) position++;
      if (role === 'arguments' || role === 'replies') {
        this.divisions.set(element, role);
        const isReply = role === 'replies';
        this.#findParts(
          { element, figures: [position], isReply, answers: answersOf(element), isShown: false },
          true,
        );
      }
      this.findDivisions(element);
    }
  }

  #findParts(div: Part, isTyped: boolean): void {
    this.found.set(div.element, div);
    const children = childElements(div.element).filter((child) => isTei(child, 'p', 'div'));
    const divs = children.filter((child) => isTei(child, 'div')).length;
    const numbersAll = isTyped || attributeOf(div.element, 'type') === 'number-all';
    let position = 0;
    for (const element of children) {
      const isDiv = isTei(element, 'div');
      const isHead = this.#roleOf(element) === 'head';
      if (!isHead) position++;
      const isCounted = !isHead && (numbersAll || divs > (isDiv ? 1 : 0));
      const isFirst = element === children[0];
      const own = answersOf(element);
      const part: Part = {
        element,
        figures: isCounted ? [...div.figures, position] : div.figures,
        isReply: div.isReply,
        answers: own.length === 0 && isFirst ? div.answers : own,
        isShown: isCounted || isHead || isFirst,
      };
      if (isDiv) this.#findParts(part, false);
      else this.found.set(element, part);
    }
  }

  #roleOf(element: XmlElement): Role | undefined {
    const analyses = tokensOf(attributeOf(element, 'ana'));
    return analyses.map((pointer) => this.roles.get(idIn(pointer))).find(Boolean);
  }
}

function answersOf(element: XmlElement): string[] {
  return tokensOf(attributeOf(element, 'corresp'));
}
