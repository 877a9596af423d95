const en = {
  // The words in the apparatus.
  added: 'add.',
  'added-in-space': 'add. in space',
  deleted: 'del.',
  restored: 'rest.',
  transposed: 'transp.',
  undone: 'undone',
  questioned: 'queried',
  proposed: 'proposed',
  accepted: 'accepted',
  rejected: 'rejected',
  omitted: 'om.',
  conjectured: 'conj.',

  // The sentences that explain an entry.
  'explain-added': '“{new}” added',
  'explain-added-in-space': '“{new}” added in a space left free',
  'explain-deleted': '“{old}” deleted',
  'explain-instant': '“{old}” deleted in the course of writing',
  'explain-replaced': '“{old}” replaced by “{new}”',
  'explain-replaced-again': 'then by “{new}”',
  'explain-restored': '“{old}” restored',
  'explain-transposed': 'Transposed to read “{new}”',
  'explain-undone': 'undone',
  'explain-questioned': '“{old}” queried by {name}',
  'explain-proposed': 'proposed by {name}',
  'explain-accepted': 'accepted by {name}',
  'explain-rejected': 'rejected by {name}',
  'explain-hand': 'hand: {name}',
  'explain-alternative': 'One of several alternatives',
  'explain-expan': 'for “{new}”',
  'explain-corr': 'read “{new}”',
  'explain-other': 'or “{new}”',
};

export type Label = keyof typeof en;
export type Labels = Readonly<Record<Label, string>>;

const de: Labels = {
  added: 'erg',
  'added-in-space': 'in Lücke erg',
  deleted: 'tilgt',
  restored: 'wdhst',
  transposed: 'umst',
  undone: 'rückg',
  questioned: 'mon',
  proposed: 'vorschl',
  accepted: 'bill',
  rejected: 'verw',
  omitted: 'fehlt',
  conjectured: 'konj',

  'explain-added': '„{new}“ ergänzt',
  'explain-added-in-space': '„{new}“ in eine frei gelassene Lücke ergänzt',
  'explain-deleted': '„{old}“ getilgt',
  'explain-instant': '„{old}“ noch beim Schreiben getilgt',
  'explain-replaced': '„{old}“ ersetzt durch „{new}“',
  'explain-replaced-again': 'dann durch „{new}“',
  'explain-restored': '„{old}“ wiederhergestellt',
  'explain-transposed': 'Umgestellt zu „{new}“',
  'explain-undone': 'rückgängig gemacht',
  'explain-questioned': '„{old}“ moniert von {name}',
  'explain-proposed': 'vorgeschlagen von {name}',
  'explain-accepted': 'gebilligt von {name}',
  'explain-rejected': 'verworfen von {name}',
  'explain-hand': 'Hand: {name}',
  'explain-alternative': 'zur Auswahl',
  'explain-expan': 'für „{new}“',
  'explain-corr': 'lies „{new}“',
  'explain-other': 'oder „{new}“',
};

export const LABEL_NAMES = Object.keys(en) as Label[];

/** The editor's words in a language. One that does not ship starts from English. */
export function labelsFor(language: string): Labels {
  return /^de\b/i.test(language) ? de : en;
}
