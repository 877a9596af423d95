import {
  attributeOf,
  PeciaError,
  type Document,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { fileName, hasScheme, resolveUri } from '../../toolkit.js';
import { propertyOf, type Folder } from '../site.js';

interface Place {
  readonly folder: Folder;
  readonly path: string;
}

/** Gathers the image files that one view of a witness shows, and gives each a place of its own in the site. */
export class Images {
  /** Those that this view has to store. */
  readonly files: { readonly path: string; readonly file: Document }[] = [];
  readonly #places = new Map<string | undefined, Place>();

  constructor(
    private readonly witness: Document,
    private readonly view: Folder,
    readingImages: readonly Document[],
    private readonly context: StepContext,
  ) {
    for (const file of readingImages)
      this.#places.set(file.baseUri, { folder: 'reading', path: propertyOf(file, 'path') });
  }

  /** Undefined for an image on the web, which the site must not request, and for one that cannot be had. */
  placeOf(graphic: XmlElement): Place | undefined {
    const url = attributeOf(graphic, 'url')?.trim() ?? '';
    if (hasScheme(url) || !/\.(png|jpe?g|gif|webp|avif|svg)$/i.test(url)) return undefined;
    try {
      const uri = resolveUri(url, graphic.location?.uri ?? this.witness.baseUri);
      return this.#places.get(uri) ?? this.#add(uri);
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

  #add(uri: string): Place {
    const file = this.context.readDocument(uri, { contentType: 'application/octet-stream', lazy: true });
    const name = `${this.files.length + 1}-${fileName(uri).normalize()}`;
    const place = { folder: this.view, path: `images/${propertyOf(this.witness, 'token')}/${name}` };
    this.files.push({ path: place.path, file });
    this.#places.set(uri, place);
    return place;
  }
}
