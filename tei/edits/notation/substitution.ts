import { childElements, type XmlElement, type XmlNode } from '../../../engine/index.js';
import { isTei } from '../../tei.js';
import { isBlank, soleContent } from '../layout.js';

/** A substitution, read as a base text and the readings that followed it. */
export interface Substitution {
  readonly base: readonly XmlNode[];
  readonly stages: readonly Stage[];
  /** Whatever else the `subst` holds, such as a page break. */
  readonly rest: readonly XmlNode[];
}

export interface Stage {
  readonly content: readonly XmlNode[];
  /** The elements that record it. */
  readonly changes: readonly XmlElement[];
  /** Whether it brings back the reading that the substitution had struck. */
  readonly restores?: boolean;
}

/** `standsAlone` tells an `add` that is one of several attempts from one that is part of the new reading. */
export function readSubstitution(
  subst: XmlElement,
  standsAlone: (add: XmlElement) => boolean,
): Substitution | undefined {
  const dels = subst.children.filter((child) => isTei(child, 'del'));
  const adds = subst.children.filter((child) => isTei(child, 'add'));
  const rest = subst.children.filter((child) => !isTei(child, 'del', 'add') && !isBlank(child));
  const [del] = dels;
  if (!del) return undefined;
  if (adds.length === 0) return readRestoredFirst(subst, del);

  const inner = dels.length === 1 ? soleContent(del) : undefined;
  const restore = isTei(inner, 'restore') ? inner : undefined;
  const attempts = adds.length > 1 && adds.some(standsAlone) ? adds.map((add) => [add]) : [adds];
  const stages = attempts.map((parts, index): Stage => {
    const struck = parts.map((add) => {
      const content = soleContent(add);
      return restore && isTei(content, 'del') ? content : add;
    });
    const changes = [...(index === 0 ? [subst, ...dels] : []), ...parts];
    return { content: struck.flatMap(({ children }) => children), changes };
  });
  if (restore) {
    const strokes = adds.map(soleContent).filter((each) => isTei(each, 'del'));
    const back = { content: restore.children, changes: [restore, ...strokes], restores: true };
    return { base: restore.children, stages: [...stages, back], rest };
  }
  const earlier = isTei(inner, 'subst') ? readSubstitution(inner, standsAlone) : undefined;
  if (earlier)
    return { base: earlier.base, stages: [...earlier.stages, ...stages], rest: [...earlier.rest, ...rest] };
  return { base: dels.flatMap(({ children }) => children), stages, rest };
}

/** The same substitution with a last stage in which `restore` takes it back. */
export function takenBack(substitution: Substitution, restore: XmlElement): Substitution {
  const back = { content: substitution.base, changes: [restore], restores: true };
  return { ...substitution, stages: [...substitution.stages, back] };
}

/** The order of the TEI Guidelines: `restore/del` for the old reading, `del/add` for the new one. */
function readRestoredFirst(subst: XmlElement, del: XmlElement): Substitution | undefined {
  const [restore] = childElements(subst, 'restore');
  const [old, add] = [restore && soleContent(restore), soleContent(del)];
  if (!restore || !isTei(old, 'del') || !isTei(add, 'add')) return undefined;
  const rest = subst.children.filter((child) => child !== restore && child !== del && !isBlank(child));
  return takenBack(
    { base: old.children, stages: [{ content: add.children, changes: [subst, old, add] }], rest },
    restore,
  );
}
