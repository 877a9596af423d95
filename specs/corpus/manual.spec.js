import { blocksOf, followPage, pages } from '../support/docs.js';

describe('the examples of the manual that need TeX or FOP', () => {
  for (const page of pages.filter((each) => blocksOf(each).some(({ words }) => words.includes('print')))) {
    it(`work in ${page}`, () => followPage(page, ['run', 'print']));
  }
});
