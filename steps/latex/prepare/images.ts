import { attributeOf, resolvePath, type StepContext, type XmlElement } from '../../../engine/public.js';
import { isTei } from '../../../tei/index.js';
import { relativePath } from '../../toolkit.js';
import { applyPrintMarks, walkPrinted, type PrintMarks } from './markup.js';

/** Paths that TeX takes as they are, of formats that XeLaTeX reads. */
const USABLE = /^[\p{L}\p{M}\p{N} _.,+()/-]+\.(png|jpe?g|pdf)$/iu;

/** Gives each `graphic` that can be printed its path from the document, as `print:file`. */
export function findImages(
  text: XmlElement,
  baseUri: string | undefined,
  context: Pick<StepContext, 'kindOf' | 'warn'>,
): XmlElement {
  const marks = new Map<XmlElement, PrintMarks>();
  walkPrinted(text, (graphic) => {
    if (!isTei(graphic, 'graphic')) return;
    const url = attributeOf(graphic, 'url') ?? '';
    const uri = baseUri && resolvePath(url.replaceAll('%20', ' '), graphic.location?.uri ?? baseUri);
    const file = uri?.startsWith('file:') ? relativePath(new URL('.', baseUri).href, uri) : '';
    if (uri && USABLE.test(file) && context.kindOf(uri) === 'file') marks.set(graphic, { file });
    else {
      context.warn({
        code: 'unusable-image',
        message: `the image "${url}" cannot be included, so its name is printed instead`,
        location: graphic.location,
        help: 'point at a local PNG, JPEG or PDF file that has none of the signs # % & ~ ^ $ { } in its name',
      });
    }
  });
  return applyPrintMarks(text, marks);
}
