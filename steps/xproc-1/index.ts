import { LEGACY_NS, type StepCatalog, type StepLibrary } from '../../engine/index.js';

/** The standard steps whose ports, options or results changed in 3.1, and those that it dropped. */
const standard: StepCatalog = {
  compare: async () => (await import('./compare.js')).compare,
  'directory-list': async () => (await import('./directory-list.js')).directoryList,
  'escape-markup': async () => (await import('./markup.js')).escapeMarkup,
  exec: async () => (await import('./exec.js')).exec,
  hash: async () => (await import('./editing.js')).hash,
  'http-request': async () => (await import('./http-request.js')).httpRequest,
  'in-scope-names': async () => (await import('./parameters.js')).inScopeNames,
  load: async () => (await import('./load.js')).load,
  log: async () => (await import('./log.js')).log,
  parameters: async () => (await import('./parameters.js')).parameters,
  'set-attributes': async () => (await import('./editing.js')).setAttributes,
  store: async () => (await import('./store.js')).store,
  'string-replace': async () => (await import('./adapted.js')).stringReplace,
  template: async () => (await import('./template.js')).template,
  'unescape-markup': async () => (await import('./markup.js')).unescapeMarkup,
  unwrap: async () => (await import('./adapted.js')).unwrap,
  'validate-with-relax-ng': async () => (await import('./adapted.js')).validateWithRelaxNg(),
  'validate-with-schematron': async () => (await import('./processors.js')).validateWithSchematron,
  'validate-with-xml-schema': async () => (await import('./adapted.js')).validateWithXmlSchema(),
  'www-form-urldecode': async () => (await import('./parameters.js')).wwwFormUrldecode,
  'www-form-urlencode': async () => (await import('./editing.js')).wwwFormUrlencode,
  xquery: async () => (await import('./processors.js')).xquery,
  'xsl-formatter': async () => (await import('./xsl-formatter.js')).xslFormatter,
  xslt: async () => (await import('./processors.js')).xslt,
};

const files: StepCatalog = {
  copy: async () => (await import('./calabash/files.js')).copy,
  delete: async () => (await import('./calabash/files.js')).remove,
  head: async () => (await import('./calabash/files.js')).head,
  info: async () => (await import('./calabash/files.js')).info,
  mkdir: async () => (await import('./calabash/files.js')).mkdir,
  move: async () => (await import('./calabash/files.js')).move,
  tail: async () => (await import('./calabash/files.js')).tail,
  tempfile: async () => (await import('./calabash/files.js')).tempfile,
  touch: async () => (await import('./calabash/files.js')).touch,
};

const os: StepCatalog = {
  cwd: async () => (await import('./calabash/os.js')).cwd,
  info: async () => (await import('./calabash/os.js')).info,
};

const proposed: StepCatalog = {
  'set-base-uri': async () => (await import('./calabash/set-base-uri.js')).setBaseUri,
  unzip: async () => (await import('./calabash/zip.js')).unzip,
  zip: async () => (await import('./calabash/zip.js')).zip,
};

/** Steps with the signatures of XProc 1.0 and of XML Calabash's extensions, by namespace. */
export const legacySteps: StepLibrary = new Map([
  [LEGACY_NS.p1, standard],
  [LEGACY_NS.cx, { ...proposed, message: async () => (await import('./calabash/message.js')).message }],
  [LEGACY_NS.pxp, proposed],
  [LEGACY_NS.pxf, files],
  [LEGACY_NS.cxf, files],
  [LEGACY_NS.pos, os],
  [LEGACY_NS.cxo, os],
]);
