// Reads built pages as a browser would, with a parser that shares nothing with the code that wrote them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'parse5';

export const readPage = (path) => parse(readFileSync(path, 'utf8'));

export const attribute = (element, name) => element.attrs?.find((each) => each.name === name)?.value;

export const hasClass = (element, name) => attribute(element, 'class')?.split(' ').includes(name) ?? false;

/** The elements below a node that pass a test, or match `tag`, `.class` or `#id`. */
export function findAll(node, selector, found = []) {
  const test = typeof selector === 'function' ? selector : matcher(selector);
  for (const child of node.childNodes ?? []) {
    if (child.tagName && test(child)) found.push(child);
    findAll(child, test, found);
  }
  return found;
}

export const find = (node, selector) => findAll(node, selector)[0];

function matcher(selector) {
  const name = selector.slice(1);
  if (selector.startsWith('.')) return (element) => hasClass(element, name);
  if (selector.startsWith('#')) return (element) => attribute(element, 'id') === name;
  return (element) => element.tagName === selector;
}

/** The text of a node with its white space normalized, leaving out the elements of the given classes. */
export function textOf(node, ...without) {
  const raw = (each) => {
    if (each.nodeName === '#text') return each.value;
    return without.some((name) => hasClass(each, name)) ? '' : (each.childNodes ?? []).map(raw).join('');
  };
  return raw(node)
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(/^ | $/g, '');
}

export const textsOf = (node, selector) => findAll(node, selector).map((element) => textOf(element));

export const htmlFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => join(folder, name));

/** The dead links and repeated ids below a folder, and the ids of each file. */
export function inspectSite(folder) {
  const faults = [];
  const ids = new Map();
  const links = [];
  for (const file of htmlFiles(folder)) {
    const own = new Set();
    for (const element of findAll(readPage(file), () => true)) {
      const id = attribute(element, 'id');
      if (own.has(id)) faults.push(`${relative(folder, file)} repeats the id ${id}`);
      if (id !== undefined) own.add(id);
      const href = attribute(element, 'href') ?? attribute(element, 'src');
      if (href !== undefined) links.push([file, href]);
    }
    ids.set(file, own);
  }
  for (const [file, href] of links) {
    const url = new URL(href, pathToFileURL(file));
    if (url.protocol !== 'file:') continue;
    const target = fileURLToPath(url);
    const alive = url.hash ? ids.get(target)?.has(decodeURIComponent(url.hash.slice(1))) : existsSync(target);
    if (!alive) faults.push(`${relative(folder, file)} has the dead link ${href}`);
  }
  return { faults, ids };
}
