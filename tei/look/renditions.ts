import { attributeOf, textOf, tokensOf, type XmlElement, type XmlParent } from '../../engine/index.js';
import { isTei } from '../tei.js';
import type { Marks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import type { Row } from '../vocabulary/row.js';
import { readCss } from './css.js';
import { lookNamed, type Look } from './looks.js';
import { selectorsIn } from './selectors.js';

// TEI Guidelines, "Rendition Indicators" and "The Tagging Declaration".

/** All that a document and its profile say about how an element looks. */
export interface Rendition {
  readonly marks: Marks;
  /** Whether it is displayed, as a long quotation is. */
  readonly isBlock: boolean;
  /** The signs that stand at its edges in the source. */
  readonly before?: string;
  readonly after?: string;
}

/** One statement about an element's look. */
interface Statement {
  readonly looks?: readonly Look[];
  readonly css?: readonly string[];
  readonly before?: string;
  readonly after?: string;
  readonly isBlock?: boolean;
  /** A word that names no look. */
  readonly unknown?: string;
}

const NONE: Rendition = { marks: {}, isBlock: false };

const PLACE_AND_SIZE: readonly Look[] = ['left', 'center', 'right', 'indent', 'larger', 'smaller'];

export class Renditions {
  readonly #preparation: Preparation;
  readonly #defaults: readonly (readonly [(element: XmlElement) => boolean, Statement])[];
  readonly #words = new Map<string, Statement>();

  constructor(root: XmlParent, preparation: Preparation) {
    this.#preparation = preparation;
    this.#defaults = this.#readDefaults(root);
  }

  /** The profile's look for an `orig` or `abbr` is for one that stands alone, and not for an alternative. */
  of(element: XmlElement, { look: usual }: Row, isAlternative: boolean): Rendition {
    const statements = this.#statementsOn(element, isAlternative && isTei(element, 'orig', 'abbr'));
    const isHighlighted = isTei(element, 'hi');
    if (statements.length === 0) {
      const rend = isHighlighted ? 'italic' : usual;
      return rend === undefined ? NONE : { marks: { rend }, isBlock: false };
    }

    const looks = new Set(statements.flatMap((each) => each.looks ?? []));
    const css = statements.flatMap((each) => each.css ?? []);
    const [before, after] = (['before', 'after'] as const).map(
      (edge) => statements.findLast((each) => each[edge])?.[edge],
    );
    if (isHighlighted) this.#reportUnknown(element, statements);
    // Whatever the editor highlighted must stay visible.
    const isSettled = statements.some((each) => each.looks ?? each.css ?? each.before);
    if (isHighlighted && !isSettled) looks.add('italic');
    if (usual !== undefined && !statements.some(replacesUsualLook)) looks.add(usual);
    return {
      marks: { rend: [...looks].join(' ') || undefined, css: css.join(';') || undefined },
      isBlock: isTei(element, 'quote', 'q', 'cit', 'formula') && statements.some((each) => each.isBlock),
      before,
      after,
    };
  }

  #statementsOn(element: XmlElement, ignoresProfile: boolean): Statement[] {
    const statements: Statement[] = [];
    for (const { applies, value } of ignoresProfile ? [] : this.#preparation.profile.text.looks) {
      if (applies(element)) statements.push({ looks: value });
    }
    for (const [applies, statement] of this.#defaults) if (applies(element)) statements.push(statement);
    for (const { name, value } of element.attributes) {
      if (name.namespace !== '') continue;
      if (name.local === 'style') statements.push(readCss(value));
      if (name.local === 'rend') statements.push(...this.#readRend(element, value));
      if (name.local === 'rendition')
        statements.push(...tokensOf(value).map((each) => this.#follow(each, element)));
    }
    return statements;
  }

  #readRend(element: XmlElement, rend: string): Statement[] {
    // The rend of a deletion says how it was made, and its signs say that it was.
    if (isTei(element, 'del', 'add')) return [];
    if (/[\w-]:\s*\S/.test(rend) && /^\s*(?:font|text|color|margin|vertical|letter)[\w-]*:/.test(rend))
      return [readCss(rend)];
    const whole = this.#word(rend.trim().replace(/\s+/g, '-'));
    if (whole.unknown === undefined && !rend.includes('(')) return [whole];
    return (rend.match(/[^\s,;(]+(?:\(.[^)]*\))?/g) ?? []).map((word) => this.#word(word));
  }

  #word(word: string): Statement {
    const statement = this.#words.get(word) ?? this.#readWord(word);
    this.#words.set(word, statement);
    return statement;
  }

  #readWord(word: string): Statement {
    const own = this.#preparation.profile.text.rend.get(word);
    if (own) return { looks: own };
    const [, edge, sign] = /^(pre|post)\((.+)\)$/i.exec(word) ?? [];
    if (edge) return edge.toLowerCase() === 'pre' ? { before: sign } : { after: sign };
    if (/^(?:block(?:quote)?|display)$/.test(word)) return { isBlock: true };
    if (/^(?:brackets|parenthes[ei]s)$/.test(word)) return { before: '(', after: ')' };
    const look = lookNamed(word);
    if (look) return { looks: [look] };
    const colour = /^colou?r[(:](#?\w+)\)?$/.exec(word)?.[1];
    if (colour !== undefined) return readCss(`color:${colour}`);
    const parts = word.split(/[-_+]/).map(lookNamed);
    return parts.every((part) => part !== undefined) ? { looks: parts } : { unknown: word };
  }

  /** A rendition that is not declared, or only in prose, is taken by its name: `#b`, `simple:bold`. */
  #follow(pointer: string, element: XmlElement): Statement {
    const declaration = this.#preparation.edition.find(pointer, element);
    const declared = isTei(declaration, 'rendition') ? readDeclaration(declaration) : undefined;
    return declared ?? this.#word(pointer.replace(/^.*[#:]/, ''));
  }

  #readDefaults(root: XmlParent): (readonly [(element: XmlElement) => boolean, Statement])[] {
    const { edition, report } = this.#preparation;
    const selecting = edition.declarations('rendition').filter((each) => attributeOf(each, 'selector'));
    const compile = selecting.length > 0 ? selectorsIn(root) : undefined;
    const selected = selecting.flatMap((rendition) => {
      const applies = compile?.(attributeOf(rendition, 'selector') ?? '');
      if (applies) return [[applies, readDeclaration(rendition) ?? {}] as const];
      const message = 'the selector of this rendition is no CSS that pecia can read, so it has no effect';
      report({
        code: 'unknown-rendition',
        message,
        location: rendition.location,
        help: 'correct the selector',
      });
      return [];
    });
    const used = edition
      .declarations('tagUsage')
      .flatMap((usage) =>
        tokensOf(attributeOf(usage, 'render') ?? attributeOf(usage, 'rendition')).map(
          (pointer) =>
            [
              (element: XmlElement) => isTei(element, attributeOf(usage, 'gi') ?? ''),
              this.#follow(pointer, usage),
            ] as const,
        ),
      );
    return [...used, ...selected];
  }

  #reportUnknown(element: XmlElement, statements: readonly Statement[]): void {
    for (const { unknown } of statements) {
      if (unknown === undefined) continue;
      this.#preparation.report({
        code: 'unknown-rendition',
        message: `the rendition "${unknown}" is unknown, so its text is only highlighted`,
        location: element.location,
        help: `say how it looks under text.rend in the profile, as in "${unknown}: italic"; [] is no look at all`,
      });
    }
  }
}

/** A stage direction that is centred is still italic; one that is bold is not. */
function replacesUsualLook({ looks, css }: Statement): boolean {
  if (!looks || css?.length) return false;
  return looks.length === 0 || looks.some((look) => !PLACE_AND_SIZE.includes(look));
}

function readDeclaration(rendition: XmlElement): Statement | undefined {
  const { looks, css, content } = readCss(textOf(rendition));
  const scope = attributeOf(rendition, 'scope');
  if (scope === 'before' || scope === 'after') return { [scope]: content };
  if (looks.length + css.length === 0) return undefined;
  // What is said of a first letter or line must not spread over the whole.
  return scope === undefined ? { looks, css } : { looks: [] };
}
