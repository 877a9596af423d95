import { attributeOf, tokensOf, withChildren, type XmlElement } from '../../engine/index.js';
import { fillIn } from '../labels/labels.js';
import { idIn } from '../pointers/edition.js';
import { nameOf, siglumIn, siglumOf } from '../pointers/names.js';
import { label, remark, sign } from './generated.js';
import { withMarks } from './marks.js';
import type { Preparation } from './preparation.js';
import { prependToText } from './runs.js';

// Elements whose attributes say something that a reader must be told.

/** What a milestone between paragraphs looks like, by the words for it in its attributes. */
const ORNAMENTS = [
  [/star|asteris/i, '* * *'],
  [/horbar|paragraphos|\bhr\b|\brule|ornament/i, '———'],
] as const;

export function asOrnament(milestone: XmlElement, amongBlocks: boolean): XmlElement {
  const words = ['type', 'rend', 'rendition', 'unit'].map((name) => attributeOf(milestone, name)).join(' ');
  const ornament = ORNAMENTS.find(([pattern]) => pattern.test(words));
  if (!ornament) return milestone;
  return withMarks(
    withChildren(milestone, sign(ornament[1])),
    amongBlocks ? { role: 'block', rend: 'center' } : {},
  );
}

/** The diplomatic view and the Leiden system say where another hand begins. */
export function withHand(shift: XmlElement, preparation: Preparation): XmlElement {
  const { asWritten, edits, profile, edition, terms } = preparation;
  // The inline apparatus names the hand of each change instead.
  const isShown = (asWritten && edits !== 'settled') || profile.signs.convention === 'leiden';
  if (!isShown) return shift;
  const pointer = ['new', 'scribeRef', 'scribe', 'medium']
    .map((name) => attributeOf(shift, name))
    .find(Boolean);
  const name = pointer === undefined ? '?' : siglumOf(edition.find(pointer, shift), idIn(pointer));
  return withChildren(shift, remark(`(${fillIn(terms.changes['explain-hand'], { name })})`));
}

/** A list of witnesses is the key to the apparatus, so each begins with its siglum. */
export function withSiglum(witness: XmlElement): XmlElement {
  const siglum = siglumOf(witness, attributeOf(witness, 'xml:id') ?? '');
  if (siglum === '') return witness;
  const opening = !siglumIn(witness) && [withMarks(label(siglum), { rend: 'bold' }), ' '];
  return withMarks(withChildren(witness, [opening, witness.children]), { siglum });
}

/** An utterance has no `speaker`, so it begins with the name of whoever makes it. */
export function withSpeaker(utterance: XmlElement, { edition }: Preparation): XmlElement {
  const names = tokensOf(attributeOf(utterance, 'who')).map((pointer) => {
    const person = edition.find(pointer, utterance);
    return (person && nameOf(person)) ?? idIn(pointer);
  });
  const speaker = names.length > 0 && [withMarks(label(`${names.join(', ')}:`), { rend: 'small-caps' }), ' '];
  return prependToText(utterance, speaker);
}
