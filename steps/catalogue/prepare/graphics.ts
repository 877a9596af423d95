import {
  attributeOf,
  descendants,
  PeciaError,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { rewriteTei } from '../../../tei/index.js';
import { encodePath, fileName, hasScheme, relativePath, resolveUri } from '../../toolkit.js';
import { loadImage, toDataUri } from '../images.js';
import { withAttributes } from './markup.js';

interface Placement {
  /** The driver, to which paths are made relative. */
  readonly base: string | undefined;
  readonly embed: boolean;
}

/** Gives each `graphic` whose image can be had a `src`. The others are reported, and print as empty frames. */
export async function locateGraphics(
  book: XmlElement,
  placement: Placement,
  context: StepContext,
): Promise<XmlElement> {
  const sources = new Map<XmlElement, string | undefined>();
  for (const graphic of descendants(book, 'graphic')) {
    sources.set(graphic, await locate(graphic, placement, context));
  }
  return rewriteTei(book, {
    graphic: (graphic, { copy }) => withAttributes(copy(graphic), { src: sources.get(graphic) }),
  });
}

async function locate(
  graphic: XmlElement,
  { base, embed }: Placement,
  context: StepContext,
): Promise<string | undefined> {
  const url = attributeOf(graphic, 'url')?.trim() ?? '';
  try {
    // Relative to the file, not to xml:base, which descriptions set to their web site.
    const uri = resolveUri(url.replaceAll('\\', '/'), graphic.location?.uri ?? base);
    const image = await loadImage(uri, context);
    const path = base?.startsWith('file:') ? relativePath(resolveUri('.', base), uri) : uri;
    return embed || hasScheme(path) ? toDataUri(image, fileName(uri)) : encodePath(path);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    context.warn({
      code: 'missing-image',
      message: `the image "${url}" is printed as an empty frame: ${error.message}`,
      location: graphic.location,
      help: /^https?:/.test(url)
        ? 'save a copy and point to that, or run with --network'
        : 'the path is relative to the file that holds the graphic',
    });
    return undefined;
  }
}
