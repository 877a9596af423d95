const NO_SERVER = "needs the suite's web server or the network";

/** The features of the suite that pecia does not claim, each with the reason. */
export const UNSUPPORTED_FEATURES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'p:http-request': NO_SERVER,
    webaccess: NO_SERVER,
    'send-mail': 'there is no p:send-mail',
    'lazy-eval': 'variables and options are evaluated eagerly',
    'psvi-support': 'documents carry no schema types',
    'p-css-formatter': 'there is no p:css-formatter',
    'p-xsl-formatter': 'there is no p:xsl-formatter',
    'p-validate-with-nvdl': 'there is no p:validate-with-nvdl',
  }),
);

/** The group under which a test is counted. */
export function groupOf(features: readonly string[]): string {
  if (features.some((feature) => UNSUPPORTED_FEATURES.get(feature) === NO_SERVER)) return 'http';
  if (features.some((feature) => /^(p:directory-list$|p:file-|file-steps$)/.test(feature)))
    return 'file-steps';
  return features[0] ?? 'core';
}
