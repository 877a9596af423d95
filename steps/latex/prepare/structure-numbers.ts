import {
  attributeOf,
  childElements,
  tokensOf,
  withChildren,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import type { Warn } from '../../../tei/warn.js';
import { flag, idIn, printElement, withMarks } from './markup.js';

const REPLIES = 'ad-rationes';
const DIVISIONS = [
  'rationes-principales',
  'rationes-principales-pro',
  'rationes-principales-contra',
  'determinatio',
  REPLIES,
];

/** A `p` or `div` within a typed division of a scholastic question. */
interface Part {
  readonly element: XmlElement;
  readonly figures: readonly number[];
  readonly isReply: boolean;
  /** The parts that it answers: its own `corresp`, or that of a `div` which it opens. */
  readonly answers: readonly string[];
  readonly isShown: boolean;
}

/** Opens the numbered paragraphs of typed divisions with a `print:number`. */
export function numberStructure(text: XmlElement, warn: Warn): XmlElement {
  const parts = new Map<XmlElement, Part>();
  findDivisions(text, (part) => parts.set(part.element, part));
  const byId = new Map([...parts.values()].map((part) => [attributeOf(part.element, 'xml:id'), part]));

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

  return rewriteTei(text, {
    div: (div, { copy }) => withMarks(copy(div), { typed: flag(typeOf(div) !== undefined) }),
    p(p, { copy, children }) {
      const part = parts.get(p);
      if (!part?.isShown) return copy(p);
      const number = printElement('number', { n: numberOf(part), reply: flag(part.isReply) });
      return withChildren(p, [number, children(p)]);
    },
  });
}

function analyses(element: XmlElement): string[] {
  return tokensOf(attributeOf(element, 'ana')).map(idIn);
}

function typeOf(div: XmlElement): string | undefined {
  return analyses(div).find((name) => DIVISIONS.includes(name));
}

/** Reports the parts of each typed division, outer divisions first, so that the innermost numbering wins. */
function findDivisions(parent: XmlElement, report: (part: Part) => void): void {
  let position = 0;
  for (const element of childElements(parent)) {
    const type = isTei(element, 'div') ? typeOf(element) : undefined;
    if (isTei(element, 'div')) position++;
    if (type) {
      const isReply = type === REPLIES;
      findParts(
        { element, figures: [position], isReply, answers: answersOf(element), isShown: false },
        true,
        report,
      );
    }
    findDivisions(element, report);
  }
}

function findParts(div: Part, isTyped: boolean, report: (part: Part) => void): void {
  report(div);
  const children = childElements(div.element).filter((child) => isTei(child, 'p', 'div'));
  const divs = children.filter((child) => isTei(child, 'div')).length;
  const numbersAll = isTyped || attributeOf(div.element, 'type') === 'number-all';
  let position = 0;
  for (const element of children) {
    const isDiv = isTei(element, 'div');
    const isHead = analyses(element).includes('structure-head');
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
    if (isDiv) findParts(part, false, report);
    else report(part);
  }
}

function answersOf(element: XmlElement): string[] {
  return tokensOf(attributeOf(element, 'corresp'));
}
