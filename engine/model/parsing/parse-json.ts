import { limits } from '../../diagnostics/limits.js';
import { messageOf, PeciaError, type Location } from '../../diagnostics/problem.js';
import { locate } from '../../xml/locate.js';
import { fromJson, stringOf, type JsonValue, type Sequence } from '../values.js';

interface JsonSettings {
  readonly duplicates: string;
  readonly escape: boolean;
  /** Gives the text for a character that XML lacks. */
  readonly fallback: (character: string) => string;
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

/* eslint-disable no-control-regex -- these are the characters that fn:parse-json treats specially */
const NOT_XML = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu;
const SPECIAL = /[\0-\x1F\x7F-\x9F\\\uFFFE\uFFFF\p{Surrogate}]/gu;
/* eslint-enable no-control-regex */

/** Parses JSON with the options of `fn:parse-json`. `liberal` allows no deviation. */
export function parseJson(
  text: string,
  uri?: string,
  parameters: ReadonlyMap<string, Sequence> = new Map(),
): JsonValue {
  const settings = readSettings(parameters);
  checkSyntax(text, uri);
  return build(text, uri, settings);
}

function readSettings(parameters: ReadonlyMap<string, Sequence>): JsonSettings {
  const refuse = (message: string): never => {
    throw new PeciaError({ code: 'err:XD0059', message });
  };
  const choice = (name: string, choices: readonly [string, ...string[]]): string => {
    const value = parameters.get(name)?.map(stringOf).join(' ') ?? choices[0];
    return choices.includes(value)
      ? value
      : refuse(`the JSON parameter "${name}" must be one of: ${choices.join(', ')}`);
  };
  choice('liberal', ['false', 'true']);
  const escape = choice('escape', ['false', 'true']) === 'true';
  const [given] = parameters.get('fallback') ?? [];
  if (given && escape) refuse('the JSON parameters "escape" and "fallback" exclude each other');
  if (given && given.kind !== 'function') return refuse('the JSON parameter "fallback" must be a function');
  const fallback = (character: string): string => {
    try {
      return (
        given
          ?.call(fromJson(jsonEscape(character)))
          .map(stringOf)
          .join('') ?? '\uFFFD'
      );
    } catch (error) {
      return refuse(`the JSON parameter "fallback" failed: ${messageOf(error)}`);
    }
  };
  return { escape, fallback, duplicates: choice('duplicates', ['use-first', 'use-last', 'reject']) };
}

function checkSyntax(text: string, uri: string | undefined): void {
  try {
    JSON.parse(text);
  } catch (error) {
    const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
    throw new PeciaError({
      code: 'err:XD0057',
      message: `this is not valid JSON: ${messageOf(error).replace(/ in JSON at position.*/, '')}`,
      location: offset === undefined ? { uri } : locate(text, Number(offset), uri),
    });
  }
}

/** Reads text that is known to be JSON. `JSON.parse` would hide duplicate keys, and keep the last of them. */
function build(
  text: string,
  uri: string | undefined,
  { duplicates, escape, fallback }: JsonSettings,
): JsonValue {
  const tokens = new RegExp(`${STRING}|[[\\]{}]|[^\\s,:[\\]{}]+`, 'g');
  const next = (): string => tokens.exec(text)?.[0] ?? '';
  const here = (): Location => locate(text, tokens.lastIndex - 1, uri);
  const string = (token: string): string => {
    const value = token.includes('\\') ? (JSON.parse(token) as string) : token.slice(1, -1);
    return escape ? value.replace(SPECIAL, jsonEscape) : value.replace(NOT_XML, fallback);
  };
  const value = (token: string, depth: number): JsonValue => {
    if (depth > limits.nesting) {
      throw new PeciaError({
        code: 'limit-exceeded',
        message: `values are nested more than ${limits.nesting} deep`,
        location: here(),
      });
    }
    if (token === '[') {
      const members: JsonValue[] = [];
      for (let first = next(); first !== ']'; first = next()) members.push(value(first, depth + 1));
      return members;
    }
    if (token !== '{') return token.startsWith('"') ? string(token) : (JSON.parse(token) as JsonValue);
    const entries = new Map<string, JsonValue>();
    for (let name = next(); name !== '}'; name = next()) {
      const key = string(name);
      if (duplicates === 'reject' && entries.has(key)) {
        throw new PeciaError({
          code: 'err:XD0058',
          message: `the key ${name} occurs twice in one object`,
          location: here(),
        });
      }
      const entry = value(next(), depth + 1);
      if (duplicates === 'use-last' || !entries.has(key)) entries.set(key, entry);
    }
    return Object.fromEntries(entries);
  };
  return value(next(), 0);
}

function jsonEscape(character: string): string {
  const short = JSON.stringify(character).slice(1, -1);
  return short.length === 2
    ? short
    : `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
