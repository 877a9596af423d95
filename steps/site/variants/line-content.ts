import { attributeOf, normalizeSpace, type XmlElement } from '../../../engine/public.js';
import { escapeAttribute, escapeText } from '../../toolkit.js';
import { isMathML } from '../html/tags.js';
import { anyClass, hasClass } from '../pages/rendered.js';

/** What accompanies a line without being part of it. */
const BESIDE_THE_TEXT = anyClass('pb', 'note', 'note-mark', 'unit-number', 'hyphen', 'app-entry');

const GENERATED = anyClass('generated-text');
const GAP = anyClass('gap');

/** Markup that tells nothing about the wording. */
const TRANSPARENT = /^(orig|choice|lem|lemma|lem lemma|lb)$/;

/** The rest would be wrong in another file: ids, links and the like. */
const KEPT_ATTRIBUTES = new Set(['class', 'title', 'lang', 'dir']);

export interface LineContent {
  readonly html: string;
  /** Its words, without the editor's signs and soft hyphens, escaped like `html`. */
  readonly text: string;
}

/** The content of a rendered line, made fit to stand in another page. In its tags, `>` is always escaped. */
export function lineContent(line: XmlElement): LineContent {
  let html = '';
  let text = '';
  const write = (parent: XmlElement, generated: boolean): void => {
    for (const node of parent.children) {
      if (node.kind === 'text') {
        const escaped = escapeText(node.value).replaceAll('\u00AD', '');
        html += escaped;
        if (!generated) text += escaped;
      }
      if (node.kind !== 'element' || isLeftOut(node)) continue;
      const tag = tagOf(node);
      if (tag) html += `<${tag}${attributesOf(node)}>`;
      write(node, (generated || hasClass(node, GENERATED)) && !hasClass(parent, GAP));
      if (tag) html += `</${tag}>`;
      if (/^(div|p|li)$/.test(node.name.local)) [html, text] = [`${html} `, `${text} `];
    }
  };
  write(line, false);
  return { html: normalizeSpace(html), text: normalizeSpace(text) };
}

export function isLeftOut(element: XmlElement): boolean {
  return hasClass(element, BESIDE_THE_TEXT) || attributeOf(element, 'hidden') !== undefined;
}

function tagOf(element: XmlElement): string | undefined {
  const { local } = element.name;
  if (/^(br|img)$/.test(local) || hasClass(element, TRANSPARENT)) return undefined;
  return isMathML(element) || /^(i|b|em|strong|sup|sub|s|u|ruby|rt)$/.test(local) ? local : 'span';
}

function attributesOf({ attributes }: XmlElement): string {
  return attributes
    .filter(({ name }) => KEPT_ATTRIBUTES.has(name.local))
    .map(({ name, value }) => ` ${name.local}="${escapeAttribute(value)}"`)
    .join('');
}
