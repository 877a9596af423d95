import {
  attributeOf,
  PeciaError,
  type Document,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { fileName, hasScheme, resolveUri } from '../../toolkit.js';

/** Gathers the image files that a witness shows, and gives each a path of its own in the site. */
export class Images {
  readonly #files = new Map<string, { readonly path: string; readonly file: Document }>();

  constructor(
    private readonly folder: string,
    private readonly baseUri: string | undefined,
    private readonly context: StepContext,
  ) {}

  get files(): { readonly path: string; readonly file: Document }[] {
    return [...this.#files.values()];
  }

  /** Undefined for an image on the web, which the site must not request, and for one that cannot be had. */
  pathOf(graphic: XmlElement): string | undefined {
    const url = attributeOf(graphic, 'url')?.trim() ?? '';
    if (hasScheme(url) || !/\.(png|jpe?g|gif|webp|avif|svg)$/i.test(url)) return undefined;
    try {
      const uri = resolveUri(url, graphic.location?.uri ?? this.baseUri);
      const image = this.#files.get(uri) ?? {
        path: `${this.folder}${this.#files.size + 1}-${fileName(uri).normalize()}`,
        file: this.context.readDocument(uri, { contentType: 'application/octet-stream', lazy: true }),
      };
      this.#files.set(uri, image);
      return image.path;
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      this.context.warn({
        code: 'missing-image',
        message: `the image "${url}" is not shown: ${error.message}`,
        location: graphic.location,
        help: 'give its path from the folder of this file',
      });
      return undefined;
    }
  }
}
