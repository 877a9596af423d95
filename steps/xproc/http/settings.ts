import { parseMediaType, type Sequence } from '../../../engine/index.js';
import { stepError } from '../errors.js';

/** The `parameters` option of `p:http-request`. */
export interface HttpSettings {
  readonly overrideContentType: string | undefined;
  readonly overrideContentEncoding: string | undefined;
  readonly acceptMultipart: boolean;
  readonly redirects: number;
  /** In seconds. */
  readonly timeout: number | undefined;
  readonly failOnTimeout: boolean;
  readonly statusOnly: boolean;
  readonly suppressCookies: boolean;
  readonly sendBodyAnyway: boolean;
}

/** As many as a browser follows. It also bounds "indefinitely", so that a loop ends. */
const MOST_REDIRECTS = 20;

export function readHttpSettings(parameters: ReadonlyMap<string, Sequence>): HttpSettings {
  const read = typedReader(parameters, 'XC0124');
  const version = read.string('http-version') ?? '1.1';
  const redirects = read.integer('follow-redirect') ?? -1;
  const timeout = read.integer('timeout');
  const overrideContentType = read.string('override-content-type');
  const overrideContentEncoding = read.string('override-content-encoding');
  if (version !== '1.1') throw stepError('XC0124', `HTTP ${version} is not supported`, { help: 'use 1.1' });
  if (timeout !== undefined && timeout < 0) throw stepError('XC0124', 'the timeout cannot be negative');
  if (overrideContentType !== undefined) parseMediaType(overrideContentType);
  if (overrideContentEncoding !== undefined && !/^(gzip|identity)$/.test(overrideContentEncoding)) {
    throw stepError('XC0132', `the content encoding "${overrideContentEncoding}" is not supported`, {
      help: 'use gzip or identity',
    });
  }
  for (const name of ['permit-expired-ssl-certificate', 'permit-untrusted-ssl-certificate']) {
    if (read.boolean(name)) {
      throw stepError('XC0124', `"${name}" is not supported`, {
        help: 'name the certificate in the variable NODE_EXTRA_CA_CERTS',
      });
    }
  }
  return {
    overrideContentType,
    overrideContentEncoding,
    acceptMultipart: read.boolean('accept-multipart') ?? true,
    redirects: redirects < 0 ? MOST_REDIRECTS : redirects,
    timeout,
    failOnTimeout: read.boolean('fail-on-timeout') ?? false,
    statusOnly: read.boolean('status-only') ?? false,
    suppressCookies: read.boolean('suppress-cookies') ?? false,
    sendBodyAnyway: read.boolean('send-body-anyway') ?? false,
  };
}

interface TypedReader {
  string(name: string): string | undefined;
  boolean(name: string): boolean | undefined;
  integer(name: string): number | undefined;
}

/** Reads the entries of a map, and fails with `code` on one of another type. An untyped value is cast. */
export function typedReader(entries: ReadonlyMap<string, Sequence>, code: string): TypedReader {
  const read = (name: string, type: string, lexical: RegExp): string | undefined => {
    const [item, second] = entries.get(name) ?? [];
    if (!item) return undefined;
    const fits =
      item.kind === 'atomic' &&
      (item.type === type || item.type === 'untypedAtomic') &&
      lexical.test(item.value);
    if (fits && !second) return item.value;
    throw stepError(code, `"${name}" must be a single value of the type xs:${type}`);
  };
  return {
    string: (name) => read(name, 'string', /^/),
    boolean(name) {
      const value = read(name, 'boolean', /^(true|false)$/);
      return value === undefined ? undefined : value === 'true';
    },
    integer(name) {
      const value = read(name, 'integer', /^-?\d+$/);
      return value === undefined ? undefined : Number(value);
    },
  };
}
