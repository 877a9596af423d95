import type { StepCatalog } from '../../engine/index.js';

export const siteSteps: StepCatalog = {
  'describe-site': async () => (await import('./describe-site.js')).describeSite,
  'number-pages': async () => (await import('./number-pages.js')).numberPages,
  'mark-sections': async () => (await import('./mark-sections.js')).markSections,
  'mark-lines': async () => (await import('./mark-lines.js')).markLines,
  'label-divs': async () => (await import('./label-divs.js')).labelDivs,
  'prepare-html': async () => (await import('./prepare-html.js')).prepareHtml,
  'split-divs': async () => (await import('./split-divs.js')).splitDivs,
  'assemble-pages': async () => (await import('./assemble-pages.js')).assemblePages,
  'build-page-index': async () => (await import('./build-page-index.js')).buildPageIndex,
  'list-witnesses': async () => (await import('./list-witnesses.js')).listWitnesses,
  'extract-readings': async () => (await import('./extract-readings.js')).extractReadings,
  'order-witnesses': async () => (await import('./order-witnesses.js')).orderWitnesses,
  'collate-lines': async () => (await import('./collate-lines.js')).collateLines,
  'insert-variant-counts': async () => (await import('./insert-variant-counts.js')).insertVariantCounts,
  'extract-passages': async () => (await import('./extract-passages.js')).extractPassages,
  'build-search-index': async () => (await import('./build-search-index.js')).buildSearchIndex,
  'collect-links': async () => (await import('./collect-links.js')).collectLinks,
  'check-links': async () => (await import('./check-links.js')).checkLinks,
  'announce-site': async () => (await import('./announce-site.js')).announceSite,
};
