import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { blocksOf, followPage, pages, textOfPage } from '../support/docs.js';
import { repository } from '../support/project.js';

const anchorsOf = (page) =>
  [...textOfPage(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  for (const page of pages.filter((each) => blocksOf(each).some(({ words }) => words.includes('run')))) {
    it(`has examples that work in ${page}`, () => followPage(page, ['run'])).timeout(300_000);
  }

  it('has no dead link, and no page that the README does not list', () => {
    for (const page of pages) {
      const prose = textOfPage(page)
        .replace(/^```[^]*?^```$/gm, '')
        .replace(/`[^`\n]*`/g, '');
      for (const [, file, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = file ? join(dirname(page), file) : page;
        expect(existsSync(join(repository, target)), `${page} links to ${target}`).to.equal(true);
        if (anchor) expect(anchorsOf(target), `${page} links to ${target}#${anchor}`).to.include(anchor);
      }
    }
    for (const page of pages.slice(1)) expect(textOfPage('README.md')).to.include(`(${page})`);
  });
});
