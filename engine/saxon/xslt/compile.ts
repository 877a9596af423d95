import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, PeciaError, type Location } from '../../diagnostics/problem.js';
import { attributeOf, childElements } from '../../xml/query.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import { codeOf, plainMessage, xpathCode } from '../errors.js';
import type { Module } from './modules.js';
import { isXsl } from './vocabulary.js';
import { prepareModules, type Prepared } from './prepare.js';

/** A stylesheet of so many characters takes the compiler several seconds. */
const LARGE = 50_000;

/**
 * Compiles a stylesheet to the text of a Stylesheet Export File. The first module is the principal one.
 * While a long compilation lasts, `tell` is told the time that it has taken.
 */
export async function compile(
  modules: readonly Module[],
  staticValues: ReadonlyMap<string, string>,
  tell: (seconds: number) => void,
): Promise<string> {
  refuseUnsupported(modules);
  const { exportStylesheet, READ_REFUSED } = await import('./export-thread.js');
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pecia-xslt-')));
  const pathOf = (index: number): string => join(folder, `module-${index}.xsl`);
  const fileOf = (index: number): string => pathToFileURL(pathOf(index)).href;
  let clock: NodeJS.Timeout | undefined;
  try {
    const { texts, originals } = prepareModules(modules, { fileOf, staticValues });
    for (const [index, text] of texts.entries()) if (text !== undefined) writeFileSync(pathOf(index), text);
    if (texts.join('').length >= LARGE) clock = startClock(tell);
    const target = join(folder, 'export.json');
    const printed = await exportStylesheet(pathOf(0), target).catch((error: unknown) => {
      const message = `the XSLT compiler has stopped: ${messageOf(error)}`;
      throw new PeciaError({ code: 'err:XC0093', message, location: { uri: modules[0]?.uri } });
    });
    if (printed.includes(READ_REFUSED)) {
      const help = 'read the file in the pipeline, and pass what matters as a static parameter';
      throw new PeciaError({
        code: 'err:XC0093',
        message: READ_REFUSED,
        location: { uri: modules[0]?.uri },
        help,
      });
    }
    if (existsSync(target)) return readFileSync(target, 'utf8');
    throw staticError(printed, modules, originals);
  } finally {
    clearInterval(clock);
    rmSync(folder, { recursive: true, force: true });
  }
}

function startClock(tell: (seconds: number) => void): NodeJS.Timeout {
  const start = performance.now();
  tell(0);
  return setInterval(() => tell(Math.round((performance.now() - start) / 1000)), 1000).unref();
}

function refuseUnsupported(modules: readonly Module[]): void {
  const declarations = modules.flatMap(({ root }) => (root ? childElements(root) : []));
  const use = declarations.find(
    (each) => isXsl(each, 'use-package') && attributeOf(each, 'use-when') === undefined,
  );
  if (!use) return;
  throw new PeciaError({
    ...xpathCode('XTSE3000'),
    message: 'xsl:use-package is not supported',
    location: use.location,
    help: 'write the package as a stylesheet, and name its file in an xsl:import',
  });
}

/** Reads the compiler's complaint: `Error CODE on line N in MODULE:`, then the message. */
function staticError(
  printed: string,
  modules: readonly Module[],
  originals: Prepared['originals'],
): PeciaError {
  const missing = /of +\S+module-(\d+)\.xsl failed/.exec(printed)?.[1];
  const link = modules.flatMap(({ links }) => [...links]).find(([, index]) => String(index) === missing)?.[0];
  if (link) {
    return new PeciaError({
      ...xpathCode('XTSE0165'),
      message: `the stylesheet "${attributeOf(link, 'href') ?? ''}" cannot be read`,
      location: link.location,
      help: 'name a local file, relative to this stylesheet, or a bundled one as pecia:stylesheets/…',
    });
  }
  const place = / on line (\d+)(?: in (\S+?))?(?=:?\s)/;
  const [, code = 'XTSE0010'] = /^Error (\S+?):?\s/m.exec(printed) ?? [];
  const [, line, name] = place.exec(printed) ?? [];
  const message = printed
    .replace(/^[^]*?^Error .*\n|\nFailed to compile stylesheet[^]*/gm, '')
    .replace(new RegExp(place, 'g'), '')
    .replace(
      /^\s*Static error in XPath \{([^]*)\}: ([^]*)/,
      (_, source: string, fault: string) =>
        `${fault}, in "${originals.get(normalizeSpace(source)) ?? source}"`,
    );
  return new PeciaError({
    ...codeOf(code),
    message: plainMessage(message.trim()),
    location: placeOf(modules, name, line),
  });
}

/** The place that SaxonJS means by a line and the last part of a module's alias. */
export function placeOf(
  modules: readonly Pick<Module, 'uri' | 'alias'>[],
  name: string | null | undefined,
  line: string | null | undefined,
): Location {
  const byFile = modules[Number(/module-(\d+)\.xsl$/.exec(name ?? '')?.[1])];
  const module =
    byFile ?? modules.find(({ alias }) => name && `/${alias}`.endsWith(`/${name}`)) ?? modules[0];
  return { uri: module?.uri, line: Number(line) || undefined };
}
