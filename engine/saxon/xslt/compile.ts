import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, PeciaError, type Location } from '../../diagnostics/problem.js';
import { NS } from '../../xml/names.js';
import { attributeOf, descendants } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { codeOf, plainMessage, xpathCode } from '../errors.js';
import { isXsl, type Module } from './modules.js';
import { prepareModule } from './prepare.js';

/** Compiles a stylesheet to the text of a Stylesheet Export File. The first module is the principal one. */
export async function compile(
  modules: readonly Module[],
  staticValues: ReadonlyMap<string, string>,
): Promise<string> {
  checkVersion(modules[0]?.root);
  const packsResults = modules.some(({ root }) => root && descendants(root).some(asksForRawResult));
  const { exportStylesheet, READ_REFUSED } = await import('./export-thread.js');
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pecia-xslt-')));
  const pathOf = (index: number): string => join(folder, `module-${index}.xsl`);
  const fileOf = (index: number): string => pathToFileURL(pathOf(index)).href;
  try {
    modules.forEach((module, index) => {
      if (module.root)
        writeFileSync(
          pathOf(index),
          prepareModule(module.root, module, { index, fileOf, staticValues, packsResults }),
        );
    });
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
    throw staticError(printed, modules);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A later version than 3.0 runs in forwards-compatible mode; of the earlier ones, only a few exist. */
function checkVersion(root: XmlElement | undefined): void {
  const version = Number(root && attributeOf(root, 'version'));
  if (root?.name.namespace !== NS.xsl || !(version < 3) || [1, 1.1, 2].includes(version)) return;
  const help = 'write version="3.0"';
  throw new PeciaError({
    code: 'err:XC0038',
    message: `there is no XSLT ${version}`,
    location: root.location,
    help,
  });
}

function asksForRawResult(element: XmlElement): boolean {
  if (!isXsl(element, 'output') && !isXsl(element, 'result-document')) return false;
  return (
    !/^(yes|true|1)$/.test(attributeOf(element, 'build-tree') ?? 'yes') ||
    !/^\s*(xml|x?html|text)\s*$/.test(attributeOf(element, 'method') ?? 'xml')
  );
}

/** Reads the compiler's complaint: `Error CODE on line N in MODULE:`, then the message. */
function staticError(printed: string, modules: readonly Module[]): PeciaError {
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
      (_, source: string, fault: string) => `${fault}, in "${source}"`,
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
