import { attributeOf, childElements, type XmlContent, type XmlElement } from '../../../engine/index.js';
import type { Term } from '../../labels/apparatus.js';
import { isTei } from '../../tei.js';
import { joined } from '../inline.js';
import { hasAttribute, typeOf } from '../reading.js';
import type { Reading } from './reading.js';
import { written } from './words.js';

/** What a reading says, in pieces that blanks will join; undefined if it lacks the markup that its type calls for. */
export type Formula = (reading: Reading) => XmlContent[] | undefined;

export const CONJECTURES: ReadonlyMap<string, Term> = new Map([
  ['conjecture-supplied', 'supplied'],
  ['conjecture-removed', 'removed'],
  ['conjecture-corrected', 'conjectured'],
]);

/** The types of version 1.0.0 of the schema. */
export const FORMULAS: ReadonlyMap<string, Formula> = new Map<string, Formula>([
  ['manual', asItStands],
  ['variation-substance', asItStands],
  ['variation-orthography', asItStands],
  ['variation-absent', omitted],
  ['variation-present', repetition],
  ['variation-inversion', inversion],
  ['variation-choice', options],
  ['correction-addition', addition],
  ['correction-deletion', deletion],
  ['correction-substitution', correction],
  ['correction-transposition', transposition],
  ['deletion-of-addition', deletedAddition],
  ['deletion-of-deletion', deletedDeletion],
  ['deletion-of-substitution', revokedSubstitution],
  ['substitution-of-addition', replacedAddition],
  ...[...CONJECTURES.keys()].map((type) => [type, conjecture] as const),
]);

/** Before version 1.0.0, a type only had to contain one of these. Every version understands them. */
export const OLDER_FORMULAS: readonly (readonly [RegExp, Formula])[] = [
  [/om\.|^omi(?:ssion|t)$/, omitted],
  [/add\.sed\.del|^corrDeletion$/, addedButDeleted],
  [/addCorrection|^(?:corrAddition|addition)$/, added],
  [/^add\.?$/, addedToLemma],
  [/corr\.|^corrReplace$/, corrected],
  [/rep\./, (reading) => [!reading.isLemma() && reading.asWritten, reading.say('repeated-0.0.0')]],
  [/intextu/, (reading) => [reading.asWritten, reading.say('in-text')]],
];

/** Where a critical text of version 0.0.0 has the newer names, they mean the older types. */
export const OLDER_MEANINGS: ReadonlyMap<string, Formula> = new Map([
  ['correction-deletion', addedButDeleted],
  ['correction-addition', added],
  ['correction-substitution', corrected],
]);

/** In a transcription, what a reading holds says what happened, whatever its type. */
export function byContent(reading: Reading): XmlContent[] | undefined {
  const [add] = reading.find('add');
  if (reading.has('subst')) return substitution(reading);
  if (reading.has('del')) return deletion(reading);
  if (add) return [reading.asWritten, reading.afterPrevious, reading.placeOf(add), reading.say('added')];
  const isErased = reading.find('unclear').some((unclear) => attributeOf(unclear, 'reason') === 'rasura');
  return isErased ? [reading.asWritten, reading.afterPrevious, reading.say('erased')] : undefined;
}

export function asItStands(reading: Reading): XmlContent[] {
  if (reading.type === '' && reading.find('corr').some((corr) => typeOf(corr) === 'conjecture')) {
    return [!reading.isLemma() && reading.asWritten, reading.say('conjectured')];
  }
  if (reading.hasWords) {
    const isUnclaimed = reading.has('sic') && !hasAttribute(reading.content, 'wit');
    return [reading.asWritten, reading.afterPrevious, isUnclaimed && reading.say('manuscript')];
  }
  const [space] = reading.find('space');
  if (space) return [reading.afterPrevious, reading.say('blank'), reading.extentOf(space)];
  const hasGap = reading.find('gap').some((gap) => attributeOf(gap, 'reason') !== 'omission');
  return [reading.say(hasGap || reading.has('unclear') ? 'illegible' : 'omitted')];
}

function omitted(reading: Reading): XmlContent[] {
  return [reading.hasWords && reading.asWritten, reading.say('omitted')];
}

function repetition(reading: Reading): XmlContent[] | undefined {
  if (attributeOf(reading.content, 'cause') !== 'repetition') return undefined;
  return [reading.hasWords ? reading.asWritten : reading.previous, reading.say('repeated')];
}

/** "x ante y", if there are two parts or more. */
function inOrder(reading: Reading, parts: readonly XmlElement[]): XmlContent[] | undefined {
  if (parts.length < 2) return undefined;
  return [reading.bare(parts.slice(0, 1)), reading.say('before'), reading.bare(parts.slice(1))];
}

function inversion(reading: Reading): XmlContent[] {
  const order = inOrder(reading, reading.find('seg'));
  return order ? [...order, reading.say('written')] : [reading.say('inverted')];
}

function options(reading: Reading): XmlContent[] | undefined {
  const sides = reading
    .find('choice')
    .flatMap((choice) => childElements(choice).filter((side) => isTei(side)));
  const words = sides.map((side) => reading.bare([side]));
  return words.length < 2 ? undefined : [joined(words.slice(0, -1), ', '), reading.say('and'), words.at(-1)];
}

function addition(reading: Reading): XmlContent[] | undefined {
  const [add] = reading.find('add');
  if (!add) return undefined;
  const place = reading.placeOf(add);
  if (reading.isLemma(add.children)) return [place ?? reading.say('added')];
  return [reading.asWritten, reading.afterPrevious, place];
}

/** The deleted words, and where they stood if they are not the lemma itself. */
function deletion(reading: Reading): XmlContent[] | undefined {
  const nodes = reading.content.children;
  const first = nodes.findIndex((node) => isTei(node, 'del'));
  if (first < 0) return undefined;
  const last = nodes.findLastIndex((node) => isTei(node, 'del'));
  const before = written(nodes.slice(0, first)).split(' ').at(-1);
  const [after] = written(nodes.slice(last + 1)).split(' ');
  const words = reading.bare(reading.find('del'));
  const deleted = reading.say('deleted');
  if (before) return [words, reading.say('after'), before, deleted];
  if (after) return [words, reading.say('before'), after, deleted];
  return reading.isLemma() ? [deleted] : [words, reading.afterPrevious, deleted];
}

function substitution(reading: Reading, within?: XmlElement): XmlContent[] {
  const [before, after] = [reading.stage('del', within), reading.stage('add', within)];
  return [
    reading.show(after),
    !within && reading.afterPrevious,
    reading.say('corrected-from'),
    reading.show(before),
  ];
}

function correction(reading: Reading): XmlContent[] | undefined {
  if (!reading.has('del') && !reading.has('subst', 'del')) return undefined;
  if (!reading.isLemma(reading.stage('add'))) return substitution(reading);
  return [reading.show(reading.stage('del')), reading.say('before-correction')];
}

function transposition(reading: Reading): XmlContent[] | undefined {
  if (!reading.has('subst')) return undefined;
  const parts = reading.find('subst', 'del', 'seg').filter((seg) => hasAttribute(seg, 'n'));
  const numberOf = (seg: XmlElement): number => Number(attributeOf(seg, 'n'));
  const order = inOrder(
    reading,
    parts.toSorted((a, b) => numberOf(a) - numberOf(b)),
  );
  if (order) return [...order, reading.say('transposed')];
  const [add] = reading.find('subst', 'add');
  if (add && reading.isLemma(add.children))
    return [reading.say('inverted'), reading.say('before-correction')];
  return substitution(reading);
}

function deletedAddition(reading: Reading): XmlContent[] | undefined {
  if (!reading.has('del', 'add')) return undefined;
  return [reading.bare(reading.find('del', 'add')), reading.afterPrevious, reading.say('added-and-deleted')];
}

function deletedDeletion(reading: Reading): XmlContent[] | undefined {
  if (!reading.has('del', 'del')) return undefined;
  return [reading.bare(reading.find('del')), reading.afterPrevious, reading.say('deleted-and-rewritten')];
}

function revokedSubstitution(reading: Reading): XmlContent[] | undefined {
  const del = reading.find('del').find((each) => childElements(each, 'subst').length > 0);
  return del && [...substitution(reading, del), reading.say('and-then'), reading.say('correction-revoked')];
}

function replacedAddition(reading: Reading): XmlContent[] | undefined {
  if (!reading.has('subst')) return undefined;
  const first = [reading.show(reading.stage('del')), reading.afterPrevious, reading.say('added-and-deleted')];
  return [...first, reading.say('and-then'), reading.show(reading.stage('add')), reading.say('written')];
}

/** The editor's own emendation, which has no `source`, goes without remark. */
function conjecture(reading: Reading): XmlContent[] {
  const all = written(reading.content.children);
  const marked = [...reading.find('supplied'), ...reading.find('surplus')];
  const whole = marked.find((each) => written(each.children) === all) ?? reading.content;
  const words = [reading.bare([whole]), reading.afterPrevious];
  if (reading.type === 'conjecture-removed') {
    return [...(reading.previous === undefined ? [] : words), reading.say('removed')];
  }
  const key = hasAttribute(reading.content, 'source') ? CONJECTURES.get(reading.type) : undefined;
  return [...words, key && reading.say(key)];
}

function addedButDeleted(reading: Reading): XmlContent[] {
  const deletions = [...reading.find('del'), ...reading.find('corr', 'del'), ...reading.find('add', 'del')];
  const deleted = deletions.map((del) => childElements(del, 'add')[0] ?? del);
  return [deleted.length > 0 ? reading.bare(deleted) : reading.asWritten, reading.say('added-but-deleted')];
}

function added(reading: Reading): XmlContent[] {
  const additions = [...reading.find('add'), ...reading.find('corr', 'add')];
  const words = reading.bare(additions.length > 0 ? additions : [reading.content]);
  return [words, reading.say('added'), reading.placeOf(additions[0])];
}

/** Words that only follow the lemma must not be taken for words in its place. */
function addedToLemma(reading: Reading): XmlContent[] | undefined {
  const others = reading.content.children.filter((node) => !isTei(node, 'add'));
  const showsPlace = reading.previous !== undefined || (reading.has('add') && written(others) !== '');
  return showsPlace ? undefined : added(reading);
}

function corrected(reading: Reading): XmlContent[] {
  const [before, after] = [reading.stage('del'), reading.stage('add')];
  const hasChanged = written(before) !== '' && written(before) !== written(after);
  if (!hasChanged) return [reading.show(after), reading.say('corrected')];
  return [reading.show(after), reading.say('corrected-from'), reading.show(before)];
}
