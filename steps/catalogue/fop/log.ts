import {
  attributeOf,
  normalizeSpace,
  textOf,
  walk,
  type Problem,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { codePointName, throwProblems, type Outcome } from '../../toolkit.js';
import { isFo } from '../xsl-fo.js';
import { familiesIn, type Families } from './fonts.js';
import type { TracedFile } from './traced-file.js';

interface Pass {
  readonly file: TracedFile;
  readonly families: Families;
  readonly final: boolean;
}

/** Messages of FOP's event logger, as Debian's and Apache's start scripts print them. Others are internal chatter. */
const EVENT = /^(?:\[(WARN|ERROR|FATAL)\] FOUserAgent - |(WARNING|SEVERE): )(.*)$/gm;
const POSITION = /\s*\((?:See position (\d+):-?\d+|No context info available)\)/;
/** What says nothing to a user, or has been said better. */
const HARMLESS =
  /coverage set class table|Substituted specified hyphenation|Many similar events|Many glyphs|^Font .* not found/;

/** Throws if the PDF is missing or would lack something; passes on what a typesetter should look at. */
export function reportLog({ status, output }: Outcome, pass: Pass, context: StepContext): void {
  const errors = new Map<string, Problem>();
  const warnings = new Map<string, Problem>();
  for (const [, level, plainLevel, message = ''] of output.matchAll(EVENT)) {
    if (HARMLESS.test(message) || message === 'Exception') continue;
    const glyph = /^Glyph .*\(0x([0-9a-f]+)[,)].* not available/i.exec(message)?.[1];
    const problem = glyph ? missingGlyph(parseInt(glyph, 16), pass) : describe(message, pass.file);
    const isWarning = !glyph && (level ?? plainLevel)?.startsWith('WARN');
    (isWarning ? warnings : errors).set(problem.message, problem);
  }
  if (status !== 0) throwProblems([describe(causeOfFailure(output), pass.file)]);
  throwProblems([...errors.values()]);
  if (pass.final) for (const problem of warnings.values()) context.warn(problem);
}

/** The innermost exception says the most. */
function causeOfFailure(output: string): string {
  const exceptions = [...output.matchAll(/^(?:Caused by: )?[\w.]+(?:Exception|Error)\b.*$/gm)];
  const line = exceptions.at(-1)?.[0] ?? output.trim().split('\n').at(-1) ?? '';
  const cause = line.replace(/^(Caused by: )?([\w.]+(Exception|Error): )*(\S+:\d+:\d+: )?/, '');
  return `FOP stopped: ${cause.replace(/\{http:\/\/www.w3.org\/1999\/XSL\/Format\}/g, 'fo:') || 'it gave no reason'}`;
}

function describe(logged: string, file: TracedFile): Problem {
  const message = logged.replace(/ <[\w.]+Exception.*|[\w.]+Exception: /g, '');
  const element = file.elementAt(Number(POSITION.exec(message)?.[1]));
  const text = element ? normalizeSpace(textOf(element)) : '';
  const near = text === '' ? '' : ` (at "${text.length > 50 ? `${text.slice(0, 50)}…` : text}")`;
  const overflow = /exceed the available area in the inline.* by (.*)\./.exec(message)?.[1];
  if (overflow === undefined) {
    return { code: 'fop', message: message.replace(POSITION, '') + near, location: element?.location };
  }
  return {
    code: 'overfull-line',
    message: `a line is too long by ${overflow.replace(/(\d+) millipoints/, (_, size) => `${Number(size) / 1000} points`)}${near}`,
    location: element?.location,
    help: 'allow a break in its longest word with a soft hyphen or a zero-width space',
  };
}

/** FOP logs only the lower sixteen bits of a code point. */
function fullCodePoint(logged: number, text: string): number {
  const candidates = Array.from({ length: 17 }, (_, plane) => plane * 0x10000 + (logged % 0x10000));
  return candidates.find((candidate) => text.includes(String.fromCodePoint(candidate))) ?? logged;
}

function missingGlyph(logged: number, { file, families }: Pass): Problem {
  const character = String.fromCodePoint(fullCodePoint(logged, file.text));
  let trail: XmlElement[] = [];
  walk(file.document, (node, ancestors) => {
    const isSet = !ancestors.some((ancestor) => isFo(ancestor, 'declarations', 'bookmark-tree'));
    if (trail.length === 0 && node.kind === 'text' && node.value.includes(character) && isSet)
      trail = [...ancestors];
  });
  const paragraph = trail.findLast((element) => isFo(element, 'block'));
  const text = paragraph ? normalizeSpace(textOf(paragraph)) : '';
  const at = text.indexOf(character);
  const near = at < 0 ? '' : `, as in "${text.slice(Math.max(0, at - 25), at + 25).toWellFormed()}"`;
  const list = trail.map((element) => attributeOf(element, 'font-family')).findLast(Boolean) ?? '';
  const absent = familiesIn(list).filter((name) => families.get(name)?.length === 0);
  return {
    code: 'missing-glyph',
    message: `no font has a glyph for "${character}" (${codePointName(character)})${near}`,
    location: trail.at(-1)?.location,
    help:
      absent.length > 0
        ? `install ${absent.join(', ')}, or put a font into a folder and name that with -p fonts=FOLDER`
        : 'add a font that has it to the font-family; for a catalogue, with -p fallback-fonts=FAMILY',
  };
}
