import { NS, type QName } from '../../xml/names.js';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** HTML5 writes the elements of these namespaces without a prefix. */
export const HTML5_NAMESPACES = setOf(
  `${NS.xhtml} http://www.w3.org/2000/svg http://www.w3.org/1998/Math/MathML`,
);

export const VOID_ELEMENTS = setOf(
  'area base basefont br col embed frame hr img input isindex keygen link meta param source track wbr',
);

export const RAW_TEXT_ELEMENTS = setOf('script style');

/** A parser drops a line break that directly follows their start tag. */
export const LINE_EATING_ELEMENTS = setOf('pre textarea listing');

/** White space around these elements is not rendered. */
export const BLOCK_ELEMENTS = setOf(
  'address article aside base blockquote body caption col colgroup dd details dialog div dl dt fieldset figcaption ' +
    'figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main menu meta ' +
    'nav noscript ol optgroup option p pre script search section style summary table tbody td tfoot th thead title tr ul',
);

/** White space inside these elements is rendered or run. */
export const FORMATTED_ELEMENTS = setOf('pre script style textarea title');

export const BOOLEAN_ATTRIBUTES = setOf(
  'allowfullscreen async autofocus autoplay checked compact controls declare default defer disabled formnovalidate ' +
    'hidden inert ismap itemscope loop multiple muted nohref nomodule noresize noshade novalidate nowrap open ' +
    'playsinline readonly required reversed selected',
);

export const URI_ATTRIBUTES = setOf(
  'action archive background cite classid codebase data datasrc formaction href icon longdesc manifest poster ' +
    'profile src usemap',
);

export function isHtmlName({ namespace }: QName): boolean {
  return namespace === '' || namespace === NS.xhtml;
}
