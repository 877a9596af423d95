// Right-to-left text as a typesetter with a left-to-right machine would set it: shaped, then reversed.

type Forms = [isolated: string, final?: string, initial?: string, medial?: string];

/** The presentation forms of each Arabic letter and of lam-alef. Unicode lists them in the order of `Forms`. */
const FORMS = new Map<string, Forms>();
for (const [first, last] of [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbb1],
  [0xfbfc, 0xfbff],
] as const) {
  for (let code = first; code <= last; code++) {
    const form = String.fromCharCode(code);
    const letters = form.normalize('NFKC');
    const known = FORMS.get(letters);
    if (known) known.push(form);
    else FORMS.set(letters, [form]);
  }
}
FORMS.set('ـ', ['ـ', 'ـ', 'ـ', 'ـ']);

/** What keeps its inner order: a number, or a letter with its marks. */
const CLUSTER = /(\p{Nd}+|ل[آأإا]|\P{M})(\p{M}*)/gu;

export function inVisualOrder(text: string): string {
  const clusters = [...text.matchAll(CLUSTER)];
  const formsAt = (index: number): Forms | undefined => FORMS.get(clusters[index]?.[1] ?? '');
  const joinsNext = (index: number): boolean =>
    formsAt(index)?.[2] !== undefined && formsAt(index + 1)?.[1] !== undefined;
  return clusters
    .map(([, base = '', marks = ''], index) => {
      const form = Number(joinsNext(index - 1)) + 2 * Number(joinsNext(index));
      return (formsAt(index)?.[form] ?? base) + marks;
    })
    .reverse()
    .join('');
}
