import type { Profile, Witness } from '../../../tei/index.js';
import { byCodePoint } from '../../toolkit.js';
import { tokenOf } from './sigils.js';

/** Windows keeps these names for devices, whatever follows a full stop. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?=\.|$)/i;

/** The signs by which a stemma tells the states of a witness apart. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[*∗]/g, '-star'],
  [/['’′]/g, '-prime'],
  [/["”″]/g, '-prime-prime'],
  [/\+/g, '-plus'],
];

/**
 * A token for each sigil that is a file name of its own on Windows, macOS and Linux. Where two would be the same,
 * as for `A*` and `A'` or for `H` and `h`, they become `A-star` and `A-prime`, `H` and `h-2`.
 * The order of the witnesses does not count, so renaming a source changes no address.
 */
export function distinctTokens(
  witnesses: readonly Pick<Witness, 'sigil' | 'token'>[],
  conventions: Profile['witnesses'],
): Map<string, string> {
  const wishes = witnesses
    .map(({ sigil, token }) => ({ sigil, token: withoutDevice(token) }))
    .sort((a, b) => byCodePoint(a.sigil, b.sigil));
  const claims = new Map<string, number>();
  for (const { token } of wishes) claims.set(folded(token), (claims.get(folded(token)) ?? 0) + 1);

  const tokens = new Map<string, string>();
  const taken = new Set<string>();
  const give = (sigil: string, token: string): void => {
    tokens.set(sigil, token);
    taken.add(folded(token));
  };
  for (const { sigil, token } of wishes) {
    const isContested = claims.get(folded(token)) !== 1;
    if (!isContested || (token === sigil && !taken.has(folded(token)))) give(sigil, token);
  }
  for (const { sigil } of wishes.filter((each) => !tokens.has(each.sigil))) {
    const stem = withoutDevice(tokenOf(spelledOut(sigil), conventions));
    let token = stem;
    for (let number = 2; taken.has(folded(token)); number++) token = `${stem}-${number}`;
    give(sigil, token);
  }
  return tokens;
}

function spelledOut(sigil: string): string {
  let spelled = sigil;
  for (const [sign, word] of SIGNS) spelled = spelled.replace(sign, word);
  return spelled.replace(/^-/, '');
}

function withoutDevice(token: string): string {
  return token.replace(DEVICE, '$&_');
}

/** A name as a disk compares it that ignores letter case. By way of capitals, σ and ς meet. */
function folded(token: string): string {
  return token.toUpperCase().toLowerCase().normalize();
}
