import type { XmlElement } from '../../engine/index.js';

/** A question about a parent that each of its children asks, answered once, so that the time stays linear. */
export function remembered(test: (parent: XmlElement) => boolean): (parent: XmlElement) => boolean {
  const answers = new WeakMap<XmlElement, boolean>();
  return (parent) => {
    const answer = answers.get(parent) ?? test(parent);
    answers.set(parent, answer);
    return answer;
  };
}
