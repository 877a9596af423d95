import { createProject } from './project.js';

export const letter = (body) => `<letter xmlns:xi="http://www.w3.org/2001/XInclude">${body}</letter>`;

const stylesheet = (content) =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">${content}</xsl:stylesheet>`;

export const heading = (word) => stylesheet(`<xsl:template name="heading"><h1>${word}</h1></xsl:template>`);

/** A small edition that reads in every way there is: a listing, XInclude, entities, a step module, XSLT modules, doc(). */
export function createLetters(files = {}) {
  return createProject({
    'letters.yaml': `
      import: ./steps.ts
      options:
        builddir: { type: path, default: site }
        pages: { type: path, default: '{$builddir}' }
        index: { default: true }
      steps:
        - load-all: { from: letters }
        - for-each:
            steps:
              - variable: { name: path, select: "p:document-property(., 'path')" }
              - xinclude
              - sign: { table: signature.txt }
              - xslt: { stylesheet: page.xsl }
              - store: { href: "{$pages}/{$path}.html" }
          name: pages
        - if:
            test: $index
            steps:
              - wrap-sequence: { wrapper: all }
              - store: { href: '{$builddir}/index/all.xml' }`,
    'steps.ts': `
      import { defineStep, option, rootElement, textOf, withChildren, z } from 'pecia';
      import { mark } from './mark.js';
      export const sign = defineStep({
        name: 'sign', inputs: { source: 'xml' }, outputs: { result: 'xml' }, options: z.object({ table: option.path() }),
        run({ source }, { table }, context) {
          const root = rootElement(source);
          if (textOf(root).includes('illegible')) context.warn({ code: 'illegible', message: 'cannot read this', location: root.location });
          return { result: withChildren(root, [root.children, mark, context.readText(table)]) };
        },
      });`,
    'mark.ts': "export const mark = ' - ';",
    'signature.txt': 'G.',
    'page.xsl': stylesheet(`<xsl:import href="heading.xsl"/><xsl:param name="title" select="'Letters'"/>
      <xsl:template match="/"><page title="{$title}"><xsl:call-template name="heading"/>{.}<xsl:if test="//place">{doc('places.xml')}</xsl:if></page></xsl:template>`),
    'heading.xsl': heading('Letter'),
    'places.xml': '<places>Weimar</places>',
    'parts/closer.xml': '<closer>Vale</closer>',
    'parts/names.ent': '<!ENTITY friend "Schiller">',
    'letters/1.xml': letter('<xi:include href="../parts/closer.xml"/>'),
    'letters/2.xml': letter('<place/>'),
    'letters/3.xml': `<!DOCTYPE letter SYSTEM "../parts/names.ent">${letter('&friend;')}`,
    ...files,
  });
}

/** Four letters of `size` characters each, so that workers are worth starting. */
export const longLetters = (size) =>
  Object.fromEntries(
    ['a', 'b', 'c', 'd'].map((name) => [`letters/long-${name}.xml`, letter(name.repeat(size))]),
  );
