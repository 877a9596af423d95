// FOP would open whatever a document names, on the disk or the web. It gets only copies, made through the context.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  PeciaError,
  rootElement,
  serializeXml,
  withChildren,
  type StepContext,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { parseDocument, resolveUri } from '../../toolkit.js';
import { loadImage } from '../images.js';

const XINCLUDE = 'http://www.w3.org/2001/XInclude';
const ADDRESSES = ['src', 'href', 'background-image'];
/** Links are written into the PDF, not followed. */
const LINKS = ['external-destination', 'alt-text', 'role'];
/** In CSS, anything but a reference into the same document. An escape could spell either keyword. */
const CSS_IMPORT = /url\(\s*(?!['"]?\s*#|\s)|@import|\\/i;

/** The document with each image copied into `folder` and named by its copy. */
export async function copyResources(
  document: XmlDocument,
  folder: string,
  context: StepContext,
): Promise<XmlDocument> {
  const copies = new Map<string, string>();

  const copyImage = async (uri: string): Promise<string> => {
    const known = copies.get(uri);
    if (known !== undefined) return known;
    const { bytes, contentType } = await loadImage(uri, context);
    const name = `image-${copies.size + 1}.${contentType.replace(/^image\/|\+xml$/g, '')}`;
    copies.set(uri, name);
    const baseUri = uri.startsWith('data:') ? undefined : uri;
    const svg = name.endsWith('.svg') && rootElement(parseDocument(bytes, { contentType, baseUri }).tree);
    writeFileSync(join(folder, name), svg ? serializeXml(await confine(svg, baseUri)) : bytes);
    return name;
  };

  const confineAttribute = async (
    attribute: XmlAttribute,
    owner: XmlElement,
    base: string | undefined,
  ): Promise<XmlAttribute> => {
    const { name, value } = attribute;
    if (LINKS.includes(name.local) || owner.name.local === 'a') return attribute;
    if (!ADDRESSES.includes(name.local)) {
      if (CSS_IMPORT.test(name.local === 'style' ? value : value.replaceAll('\\', ''))) refuse(owner);
      return attribute;
    }
    const reference = value.trim().replace(/^url\(\s*(['"]?)(.*)\1\s*\)$/s, '$2');
    if (reference.startsWith('#') || reference === 'none') return attribute;
    try {
      const uri = reference.startsWith('data:') ? reference : resolveUri(reference, base);
      return { ...attribute, value: await copyImage(uri) };
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      throw new PeciaError({
        code: 'missing-image',
        message: `the image "${reference.slice(0, 100)}" cannot be used: ${error.message}`,
        location: owner.location,
        help: error.problem.help ?? 'its path is relative to the file that names it',
      });
    }
  };

  const confine = async (element: XmlElement, base: string | undefined): Promise<XmlElement> => {
    const { namespace, local } = element.name;
    if (namespace === XINCLUDE || local === 'script') refuse(element);
    const attributes: XmlAttribute[] = [];
    for (const attribute of element.attributes) {
      if (attribute.name.local !== 'base') attributes.push(await confineAttribute(attribute, element, base));
    }
    const children: XmlNode[] = [];
    for (const child of element.children) {
      if (child.kind === 'element') children.push(await confine(child, base));
      else if (child.kind === 'text') children.push(child);
    }
    const confined = withChildren({ ...element, attributes }, children);
    if (local === 'style' && CSS_IMPORT.test(serializeXml(confined))) refuse(element);
    return confined;
  };

  const root = rootElement(document);
  return withChildren(document, root && (await confine(root, document.baseUri)));
}

function refuse({ name, location }: XmlElement): never {
  throw new PeciaError({
    code: 'outside-resource',
    message: `<${name.local}> would make FOP load or run something other than an image`,
    location,
    help: 'put its content into the document itself',
  });
}
