import {
  attributeOf,
  childElements,
  isWhitespace,
  lexicalName,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
  type XmlParent,
  type XmlText,
} from '../../engine/index.js';
import { isBlank } from '../edits/layout.js';
import { Renditions, type Rendition } from '../look/renditions.js';
import { withSpaceSign } from '../signs/gaps.js';
import { nameOf } from '../pointers/names.js';
import { isTei } from '../tei.js';
import { hasOwnText, isSource, rowOf } from '../vocabulary/roles.js';
import type { Row } from '../vocabulary/row.js';
import { isReplaced, settleChoice } from './choice.js';
import { settleFormula } from './formulas.js';
import { isGenerated, isPecia, sign } from './generated.js';
import { resolveGlyph } from './glyphs.js';
import { asOrnament, withHand, withSiglum, withSpeaker } from './labelled.js';
import { markOf, withMarks, type Marks } from './marks.js';
import type { Preparation } from './preparation.js';
import { readAs } from './read-as.js';
import { composeName, composeRecord } from './records.js';
import { remembered } from './remembered.js';
import { dateOf, valueOf } from './values.js';

const PLAIN: Row = { role: 'phrase', treatment: 'text' };

/** A `desc` in one of these says what the element is, and is not something to read. */
const DESCRIBED = [
  'gap',
  'ellipsis',
  'space',
  'graphic',
  'media',
  'g',
  'damage',
  'unclear',
  'supplied',
  'relation',
];

const holdsOnlyFields = remembered((record) => !hasOwnText(record));

/** Gives each element its role and its look, and treats it as its row of the vocabulary says. */
export function settleElements<Root extends XmlParent>(root: Root, preparation: Preparation): Root {
  const pass = new ElementPass(preparation, new Renditions(root, preparation));
  return withChildren(root, pass.content(root, true));
}

class ElementPass {
  readonly #ancestors: XmlElement[] = [];

  constructor(
    private readonly preparation: Preparation,
    private readonly renditions: Renditions,
  ) {}

  content(parent: XmlParent, amongBlocks: boolean): XmlContent {
    const isOneWord = isTei(parent, 'w', 'expan', 'ruby') && !hasOwnText(parent);
    return parent.children.map((node, index) => {
      if (node.kind === 'element') return this.#element(node, amongBlocks);
      return node.kind === 'text' && !(isOneWord && isLayoutInWord(node, parent.children[index + 1])) && node;
    });
  }

  #element(source: XmlElement, amongBlocks: boolean): XmlContent {
    // An earlier step has prepared these.
    if (isGenerated(source) || isPecia(source, 'entry')) return source;
    const element = readAs(source, this.preparation.profile);
    const row = rowOf(element) ?? this.#unknown(element);
    if (this.#isHidden(element, row)) return withMarks(element, { role: 'data' });
    const look = this.renditions.of(source, row, isTei(this.#ancestors.at(-1), 'choice', 'expan'));
    const formula = row.treatment === 'formula' && settleFormula(element, this.preparation.report);
    if (formula) return withMarks(formula, { role: amongBlocks ? 'block' : undefined });

    const standsAsBlock = row.role === 'block' || (amongBlocks && row.standsAlone === true) || look.isBlock;
    const filled = withEdges(this.#withContent(element, row, standsAsBlock || amongBlocks), look);
    const marked = withMarks(
      withMarks(filled, look.marks),
      this.#roleOf(filled, row, standsAsBlock, amongBlocks),
    );
    return this.#treat(marked, row, amongBlocks);
  }

  #withContent(element: XmlElement, row: Row, mayHoldBlocks: boolean): XmlElement {
    if (element.children.every(isWords)) return element;
    this.#ancestors.push(element);
    const content = this.content(element, holdsBlocks(element, row, mayHoldBlocks));
    this.#ancestors.pop();
    return withChildren(element, content);
  }

  #unknown(element: XmlElement): Row {
    const { profile, report } = this.preparation;
    const isSettled = isPecia(element) || profile.text.plain(element) || profile.text.omit(element);
    if (!isSettled) {
      report({
        code: 'unknown-element',
        message: `<${lexicalName(element.name)}> is no element of TEI, so only its text is shown`,
        location: element.location,
        help: 'list it in the profile under text.read-as, text.omit or, if that is right, text.plain',
      });
    }
    return PLAIN;
  }

  #isHidden(element: XmlElement, { role, treatment }: Row): boolean {
    const parent = this.#ancestors.at(-1);
    if (this.preparation.profile.text.omit(element)) return true;
    if (role === 'data') return treatment !== 'entry';
    if (treatment === 'abbreviation') return isReplaced(element, this.#ancestors, this.preparation);
    switch (element.name.local) {
      case 'desc':
        return isTei(parent, ...DESCRIBED);
      case 'sourceDoc':
        return parent?.children.some((child) => isTei(child, 'text')) ?? false;
      case 'span':
        return ['from', 'target'].some((name) => attributeOf(element, name) !== undefined);
      default:
        return treatment === 'reported' && isTei(element, 'binaryObject') && this.#reported(element);
    }
  }

  #roleOf(element: XmlElement, row: Row, standsAsBlock: boolean, amongBlocks: boolean): Marks {
    const parent = this.#ancestors.at(-1);
    const { profile, view } = this.preparation;
    if (view === 'normalised' && profile.text['diplomatic-only'](element)) return { role: 'data' };
    if (row.role === 'data' || (row.role === 'note' && isTei(parent, 'app'))) return { role: 'data' };
    if (row.treatment === 'page') return { role: 'note', series: 'page' };
    if (!amongBlocks && isSource(element, parent) && parent && quotes(parent))
      return { role: 'note', series: 'sources' };
    if (row.role === 'note') {
      if (standsAsBlock) return { role: 'block', wording: '' };
      // In a record, a note is one more field.
      const isField = rowOf(parent)?.role === 'record' && parent && holdsOnlyFields(parent);
      return isField ? { wording: '' } : { role: 'note', series: 'notes' };
    }
    const isBlock =
      standsAsBlock ||
      element.children.some((child) => child.kind === 'element' && markOf(child, 'role') === 'block');
    const isField = rowOf(parent)?.role === 'record';
    const isAside = row.treatment === 'ruby' || (row.treatment === 'description' && !isField);
    return { role: isBlock ? 'block' : undefined, wording: isAside ? '' : undefined };
  }

  #treat(element: XmlElement, row: Row, amongBlocks: boolean): XmlContent {
    const { preparation } = this;
    switch (row.treatment) {
      case 'glyph':
        return resolveGlyph(element, preparation);
      case 'choice':
        return settleChoice(
          element,
          preparation,
          this.#ancestors.some((outer) => isTei(outer, 'rdg')),
        );
      case 'value':
        return filledIn(element, () => valueOf(element));
      case 'name':
        return filledIn(composeName(element, rowOf(this.#ancestors.at(-1))?.role === 'record'), () =>
          this.#nameOfField(element),
        );
      case 'fields':
      case 'citation':
        if (isTei(element, 'witness')) return withSiglum(composeRecord(element));
        return composeRecord(filledIn(element, () => dateOf(element) ?? this.#nameOfField(element)));
      case 'space':
        return withSpaceSign(element, preparation);
      case 'utterance':
        return withSpeaker(element, preparation);
      case 'break':
        return this.#keepsLine(element) ? withMarks(element, { line: 'new' }) : element;
      case 'number':
        return isTei(element, 'milestone') ? asOrnament(element, amongBlocks) : element;
      case 'hand':
        return withHand(element, preparation);
      case 'reported':
        this.#reported(element);
        return element;
      default:
        return element;
    }
  }

  /** In running text an empty name only marks a mention. */
  #nameOfField(element: XmlElement): string | undefined {
    const parent = this.#ancestors.at(-1);
    if (!parent || rowOf(parent)?.role !== 'record') return undefined;
    const [pointer] = tokensOf(attributeOf(element, 'ref') ?? attributeOf(element, 'corresp'));
    const key = attributeOf(element, 'key');
    const record = this.preparation.edition.find(pointer ?? key ?? '', element);
    return (record && nameOf(record)) ?? key ?? pointer?.replace(/^#/, '');
  }

  #keepsLine(element: XmlElement): boolean {
    if (!isTei(element, 'lb')) return false;
    const { lines, profile } = this.preparation;
    // The lines of a variant, or of the editor's note, are not those of the text.
    if (this.#ancestors.some((outer) => isTei(outer, 'rdg'))) return false;
    if (lines === 'kept') return true;
    const isOfWitness = ['ed', 'edRef'].some((name) => attributeOf(element, name) !== undefined);
    return !isOfWitness && this.#ancestors.some(profile.text['keep-lines']);
  }

  #reported(element: XmlElement): true {
    const { profile, report } = this.preparation;
    const isWithinOther = rowOf(this.#ancestors.at(-1))?.treatment === 'reported';
    if (!profile.text.plain(element) && !isWithinOther) {
      report({
        code: 'unshown-element',
        message: `<${element.name.local}> cannot be shown as it is meant`,
        location: element.location,
        help: 'write a template for it and list it under text.plain in the profile, or list it under text.omit',
      });
    }
    return true;
  }
}

function withEdges(element: XmlElement, { before, after }: Rendition): XmlElement {
  if (!before && !after) return element;
  return withChildren(element, [before && sign(before), element.children, after && sign(after)]);
}

/** Whether the children of an element stand each by itself, and not in a line. */
function holdsBlocks(element: XmlElement, { holds }: Row, mayHold: boolean): boolean {
  if (holds === 'text' || hasOwnText(element)) return false;
  if (holds === 'blocks' || element.children.some((child) => rowOf(child)?.role === 'block')) return true;
  return mayHold && isTei(element, 'cit', 'figure', 'noteGrp');
}

/** Whether white space only lays out the parts of one word. */
function isLayoutInWord({ value }: XmlText, next: XmlNode | undefined): boolean {
  return value.includes('\n') || isTei(next, 'ex', 'am');
}

/** Whether a `cit` has words besides their source. */
function quotes(cit: XmlElement): boolean {
  return childElements(cit).some((child) => !isSource(child, cit));
}

function filledIn(element: XmlElement, value: () => string | undefined): XmlElement {
  const text = element.children.every(isBlank) ? value() : undefined;
  return text ? withMarks(withChildren(element, text), { filled: 'true' }) : element;
}

function isWords(node: XmlNode): boolean {
  return node.kind === 'text' && !isWhitespace(node.value);
}
