import {
  attributeOf,
  childElements,
  defineStep,
  normalizeSpace,
  option,
  PeciaError,
  readYaml,
  suggestFrom,
  textOf,
  tokensOf,
  walk,
  z,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { inTeiNamespace, isTei } from '../tei/tei.js';
import { idOf, speechesOf, whoOf } from './speeches/speakers.js';
import { countWords } from './speeches/spoken-text.js';
import { characterList, type CharacterList, type ColumnSource } from './tables/character-list.js';
import { splitRow, tableDocument, tableOptions, type Cell } from './tables/table.js';

const LISTS = {
  characters: 'pecia:pipelines/characters/characters.yaml',
  particDesc: 'pecia:pipelines/characters/partic-desc.yaml',
  castList: 'pecia:pipelines/characters/cast-list.yaml',
};

export const tabulateCharacters = defineStep({
  name: 'tabulate-characters',
  description: 'Makes a table of the persons in a list',
  inputs: { source: 'xml' },
  outputs: { result: { contentTypes: 'text json' } },
  options: tableOptions.extend({
    list: option
      .path(LISTS)
      .default('characters')
      .describe('The list and its columns: characters, particDesc, castList or a YAML file'),
    'list-type': z.string().optional().describe('The @type that the list must have'),
    columns: z.array(z.string()).default([]).describe('The columns to write, in order; by default all'),
  }),
  async run({ source }, options, context) {
    const document = inTeiNamespace(source);
    const declared = await readYaml(context, options.list, characterList);
    const list = { ...declared, type: options['list-type'] ?? declared.type };
    const columns = chooseColumns(list, options.columns);
    const entries = entriesOf(document, list);
    if (entries.length === 0) {
      context.warn({
        code: 'no-characters',
        message: `there is no ${list.entries.join(' or ')} in a ${list.list.join(' or ')}${list.type ? ` of the type "${list.type}"` : ''}`,
        location: { uri: source.baseUri },
        help: 'choose another list with -p list=particDesc, -p list=castList or -p list-type=TYPE',
      });
    }
    const reader = new EntryReader(document, context);
    const rows = entries.flatMap((entry) =>
      splitRow([...columns].map(([name, sources]) => reader.cell(entry, name, sources))),
    );
    return { result: await tableDocument({ columns: [...columns.keys()], rows }, options) };
  },
});

function chooseColumns({ columns }: CharacterList, wanted: readonly string[]): Map<string, ColumnSource[]> {
  const all = new Map(Object.entries(columns));
  const names = wanted.flatMap((each) => each.split(',').map((name) => name.trim())).filter(Boolean);
  if (names.length === 0) return all;
  return new Map(
    names.map((name) => {
      const sources = all.get(name);
      if (sources) return [name, sources];
      throw new PeciaError({
        code: 'unknown-column',
        message: `this list has no column "${name}"`,
        help: suggestFrom(name, all.keys()),
      });
    }),
  );
}

function entriesOf(document: XmlDocument, { list, type, entries }: CharacterList): XmlElement[] {
  const isList = (element: XmlElement): boolean =>
    isTei(element, ...list) && (type === undefined || attributeOf(element, 'type') === type);
  const found: XmlElement[] = [];
  walk(document, (node, ancestors) => {
    if (isTei(node, ...entries) && ancestors.some(isList)) found.push(node);
  });
  return found;
}

class EntryReader {
  readonly #speeches = new Map<string, XmlElement[]>();

  constructor(
    document: XmlDocument,
    private readonly context: StepContext,
  ) {
    for (const sp of speechesOf(document)) {
      for (const id of whoOf(sp)) {
        if (!this.#speeches.get(id)?.push(sp)) this.#speeches.set(id, [sp]);
      }
    }
  }

  /** The value of the first source that has one. */
  cell(entry: XmlElement, column: string, sources: readonly ColumnSource[]): Cell | Cell[] {
    for (const source of sources) {
      const value = this.#read(entry, source);
      if (typeof value === 'number') return value;
      if (value === undefined) continue;
      return (source.split ? tokensOf(value) : [value]).map((each) => source.prefix + each);
    }
    if (sources.some(({ required }) => required)) {
      this.context.warn({
        code: 'missing-value',
        message: `this ${entry.name.local} has no value for the column "${column}"`,
        location: entry.location,
        help: sources[0]?.attribute && `give it @${sources[0].attribute}`,
      });
    }
    return null;
  }

  #read(entry: XmlElement, source: ColumnSource): string | number | undefined {
    const element = this.#elementOf(entry, source);
    if (!element) return undefined;
    if (source.attribute !== undefined) return attributeOf(element, source.attribute);
    if (source.value === 'text') return normalizeSpace(textOf(element));
    if (source.value === 'element') return element.name.local;
    const speeches = this.#speechesBy(element);
    return source.value === 'speeches' ? speeches.size : countWords(speeches);
  }

  #elementOf(entry: XmlElement, { child, type }: ColumnSource): XmlElement | undefined {
    if (!child) return entry;
    const [first, second] = childElements(entry).filter(
      (each) => isTei(each, ...child) && (type === undefined || attributeOf(each, 'type') === type),
    );
    if (second && type !== undefined) {
      this.context.warn({
        code: 'repeated-value',
        message: `this is a second ${second.name.local} of the type "${type}"; the table has the first`,
        location: second.location,
        help: 'give it another type',
      });
    }
    return first;
  }

  /** In a cast list the identifier may be on the item, on its role, or on a person that either points to. */
  #speechesBy(entry: XmlElement): Set<XmlElement> {
    const ids = [entry, ...childElements(entry, 'role')].flatMap((element) => [
      attributeOf(element, 'xml:id') ?? '',
      ...(isTei(entry, 'castItem') ? ['corresp', 'sameAs'] : []).flatMap((name) =>
        tokensOf(attributeOf(element, name)).map(idOf),
      ),
    ]);
    return new Set(ids.flatMap((id) => this.#speeches.get(id.normalize()) ?? []));
  }
}
