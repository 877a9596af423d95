// Reads the declarations of a DOCTYPE and of the files that it names (XML 1.0, sections 2.8, 3.3, 3.4 and 4.2).
import { PeciaError, type Location } from '../diagnostics/problem.js';
import { formOf, isDoctype, isMarkupDeclaration } from './dtd-syntax.js';
import type { Dtd, Entity, Replacement } from './dtd.js';
import { locator } from './locate.js';
import { NCNAME } from './names.js';
import { characterOf } from './references.js';

const QUOTED = `"[^"]*"|'[^']*'`;
const PARAMETER = `%(${NCNAME});`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s+(?<publicId>${QUOTED}))\\s+(?<systemId>${QUOTED})`;

const DOCTYPE = new RegExp(`^(?<head>(?:[^"'[]|${QUOTED})*)(?:\\[(?<subset>.*)\\])?(?<tail>.*)`, 's');

// These take apart markup that dtd-syntax.ts has found sound.
const EXTERNAL_SUBSET = new RegExp(`\\s${EXTERNAL_ID}`);
const ENTITY = new RegExp(
  `^<!ENTITY\\s+(?<percent>%\\s+)?(?<name>\\S+)\\s+(?:(?<value>${QUOTED})|${EXTERNAL_ID}(?<notation>\\s+NDATA)?)`,
);
const ATTRIBUTE = new RegExp(
  `\\s+(\\S+)\\s+((?:NOTATION\\s+)?\\([^()]*\\)|\\w+)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${QUOTED}))`,
  'gy',
);

const ENTITY_VALUE = new RegExp(`^(<!ENTITY\\s+(?:%\\s+)?\\S+\\s+)(${QUOTED})`);
const PARAMETERS = new RegExp(PARAMETER, 'gu');
const PARAMETERS_OUTSIDE_QUOTES = new RegExp(`${QUOTED}|${PARAMETER}`, 'gu');
const REFERENCES_IN_VALUE = new RegExp(`${PARAMETER}|&(#\\w+);`, 'gu');

/** White space, a parameter entity, the start or end of a conditional section, a comment or an instruction. */
const BETWEEN_DECLARATIONS = new RegExp(
  `[ \\t\\n\\r]+|${PARAMETER}|<!\\[([^[\\]<>]*)\\[|\\]\\]>|<!--.*?-->|<\\?.*?\\?>`,
  'suy',
);

/** The internal subset, a file, or the text of a parameter entity. */
interface Part {
  readonly text: string;
  readonly uri: string | undefined;
  readonly locate: (offset: number) => Location;
  /** The internal subset allows neither conditional sections nor parameter entities inside declarations. */
  readonly isInternalSubset?: boolean;
}

export class DtdReader {
  /** The place of the markup that is being read, if any is. */
  location: Location | undefined;
  /** Set when a parameter entity of the current declaration is unknown or out of reach. */
  #isIncomplete = false;

  constructor(private readonly dtd: Dtd) {}

  /** `doctype` is the markup from `<!DOCTYPE` to its `>`. */
  read(doctype: string, uri: string | undefined, locate: Part['locate']): void {
    const { head = '', subset, tail = '' } = DOCTYPE.exec(doctype)?.groups ?? {};
    this.location = locate(0);
    if (!isDoctype(subset === undefined ? doctype : `${head}[]${tail}`)) this.#malformed(doctype);
    if (subset !== undefined) {
      const inSubset = (offset: number): Location => locate(head.length + 1 + offset);
      this.#readPart({ text: subset, uri, locate: inSubset, isInternalSubset: true });
    }
    const systemId = unquoted(EXTERNAL_SUBSET.exec(head)?.groups?.systemId);
    const external = systemId === undefined ? undefined : this.dtd.textOf({ systemId, uri });
    if (external) this.#readReplacement(external);
    this.location = undefined;
  }

  #readReplacement({ text, uri, isFile }: Replacement): void {
    const reference = this.location ?? { uri };
    this.#readPart({ text, uri, locate: isFile ? locator(text, uri) : () => reference });
  }

  #readPart(part: Part): void {
    const { text } = part;
    const openSections: Location[] = [];
    for (let start = 0, end: number; start < text.length; start = end) {
      this.location = part.locate(start);
      this.#isIncomplete = false;
      BETWEEN_DECLARATIONS.lastIndex = start;
      const [found, parameter, condition] = BETWEEN_DECLARATIONS.exec(text) ?? [];
      end = start + (found?.length ?? 0);
      if (found === undefined) {
        end = endOfDeclaration(text, start) ?? this.#malformed(text.slice(start));
        this.#declaration(text.slice(start, end), part);
      } else if (parameter !== undefined) {
        this.dtd.withParameter(parameter, (replacement) => this.#readReplacement(replacement));
      } else if (condition !== undefined) {
        if (part.isInternalSubset) this.#fail('a section such as <![INCLUDE[ may stand only in a DTD file');
        if (this.#includes(condition)) openSections.push(this.location);
        else end = endOfIgnoredSection(text, end) ?? this.#fail('this section lacks its "]]>"');
      } else if (found === ']]>') {
        if (!openSections.pop()) this.#fail('this "]]>" closes no section');
      } else if (found.startsWith('<') && !isMarkupDeclaration(found)) this.#malformed(found);
    }
    this.location = openSections.pop();
    if (this.location) this.#fail('this section lacks its "]]>"');
  }

  #includes(condition: string): boolean {
    const keyword = this.#substitute(condition).trim();
    if (keyword !== 'INCLUDE' && keyword !== 'IGNORE' && !this.#isIncomplete)
      this.#fail('a section must begin with <![INCLUDE[ or <![IGNORE[');
    return keyword === 'INCLUDE';
  }

  #declaration(written: string, { uri, isInternalSubset = false }: Part): void {
    const markup = this.#substitute(written);
    const checked = markup.replace(ENTITY_VALUE, (_, head: string, value: string) => {
      return head + value.replace(PARAMETERS, '');
    });
    if (isInternalSubset && checked !== written) {
      this.#fail(
        'a parameter entity stands inside a declaration, which only a DTD file allows',
        'write its text in its place, or move the declaration to a DTD file',
      );
    }
    if (!isMarkupDeclaration(checked)) {
      if (this.#isIncomplete) return;
      this.#malformed(written);
    }
    if (markup.startsWith('<!ENTITY')) this.#entity(markup, uri, isInternalSubset);
    if (markup.startsWith('<!ATTLIST')) this.#attributes(markup);
  }

  #entity(markup: string, uri: string | undefined, isInternal: boolean): void {
    const { percent, name = '', value, publicId, systemId, notation } = ENTITY.exec(markup)?.groups ?? {};
    const entity: Entity =
      value === undefined
        ? { uri, systemId: unquoted(systemId) ?? '', publicId: unquoted(publicId), isUnparsed: !!notation }
        : { uri, text: this.#entityValue(value.slice(1, -1)) };
    if (percent) this.dtd.declareParameter(name, entity);
    else this.dtd.declareEntity(name, entity, isInternal);
  }

  #attributes(markup: string): void {
    const [head = '', element = ''] = /^<!ATTLIST\s+([^\s>]+)/.exec(markup) ?? [];
    for (const [, name = '', type, literal] of markup.slice(head.length).matchAll(ATTRIBUTE)) {
      const fallback = literal === undefined ? undefined : this.dtd.attributeValue(literal.slice(1, -1));
      this.dtd.declareAttribute(element, name, { tokenized: type !== 'CDATA', fallback });
    }
  }

  /** Replaces the parameter entities of a declaration, outside its quoted parts (section 4.4.8). */
  #substitute(text: string): string {
    return text.replace(PARAMETERS_OUTSIDE_QUOTES, (whole, name?: string) =>
      name === undefined ? whole : ` ${this.#parameter(name, (inner) => this.#substitute(inner))} `,
    );
  }

  /** Section 4.5. */
  #entityValue(literal: string): string {
    return literal.replace(REFERENCES_IN_VALUE, (_, parameter?: string, character?: string) => {
      if (parameter !== undefined) return this.#parameter(parameter, (inner) => this.#entityValue(inner));
      return characterOf(character ?? '') ?? this.#fail(`"&${character ?? ''};" is not a character`);
    });
  }

  #parameter(name: string, expand: (text: string) => string): string {
    const expanded = this.dtd.withParameter(name, ({ text }) => expand(text));
    if (expanded === undefined) this.#isIncomplete = true;
    return expanded ?? '';
  }

  #malformed(markup: string): never {
    const [start = ''] = /^\S{1,30}(?: [^\s"'>[]{1,30})?/.exec(markup) ?? [];
    this.#fail(`the markup that begins "${start}" is malformed`, formOf(markup));
  }

  #fail(complaint: string, help?: string): never {
    const message = `this is not well-formed XML: ${complaint}`;
    throw new PeciaError({ code: 'err:XD0049', message, location: this.location, help });
  }
}

function unquoted(literal: string | undefined): string | undefined {
  return literal?.slice(1, -1);
}

/** The offset after the `>` of the declaration that starts at `from`. */
function endOfDeclaration(text: string, from: number): number | undefined {
  if (!text.startsWith('<!', from)) return undefined;
  const stop = /["'<>]/g;
  stop.lastIndex = from + 1;
  for (let match = stop.exec(text); match; match = stop.exec(text)) {
    if (match[0] === '>') return stop.lastIndex;
    if (match[0] === '<') return undefined;
    stop.lastIndex = text.indexOf(match[0], stop.lastIndex) + 1;
    if (stop.lastIndex === 0) break;
  }
  return undefined;
}

function endOfIgnoredSection(text: string, from: number): number | undefined {
  const bracket = /<!\[|\]\]>/g;
  bracket.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const match = bracket.exec(text);
    if (!match) return undefined;
    depth += match[0] === '<![' ? 1 : -1;
  }
  return bracket.lastIndex;
}
