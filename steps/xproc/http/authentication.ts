import { createHash, randomBytes } from 'node:crypto';
import { entriesOfMap, type Sequence } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { typedReader } from './settings.js';

export interface Credentials {
  readonly method: 'basic' | 'digest';
  readonly username: string;
  readonly password: string;
  /** Whether to send them before the server asks. */
  readonly eager: boolean;
}

const DIGEST_HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512-256', 'sha512-256'],
]);

export function readCredentials(auth: Sequence | undefined): Credentials | undefined {
  const read = typedReader(entriesOfMap(auth), 'XC0123');
  const [username, password] = [read.string('username'), read.string('password')];
  const eager = read.boolean('send-authorization') ?? false;
  const method = read.string('auth-method')?.toLowerCase();
  if (method === 'basic' || method === 'digest')
    return { method, username: username ?? '', password: password ?? '', eager };
  if ((method ?? username ?? password) === undefined) return undefined;
  throw stepError('XC0003', 'the "auth-method" must be Basic or Digest');
}

export function basicAuthorization({ username, password }: Credentials): string {
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}

/** The `Authorization` header that answers a `WWW-Authenticate` header (RFC 7617 and RFC 7616). */
export function answerChallenge(
  credentials: Credentials,
  challenge: string,
  method: string,
  url: URL,
): string {
  const offer = new RegExp(`(?:^|,)\\s*${credentials.method}(?:\\s+(.*)|\\s*,|$)`, 'is').exec(challenge);
  if (!offer)
    throw stepError(
      'XC0003',
      `the server does not offer ${credentials.method} authentication, but: ${challenge}`,
    );
  if (credentials.method === 'basic') return basicAuthorization(credentials);
  const fields = [...(offer[1] ?? '').matchAll(/([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]+))/g)];
  // Later challenges repeat the names, so the first of each counts.
  const offered = new Map(
    fields
      .reverse()
      .map(([, name = '', quoted, bare = '']) => [
        name.toLowerCase(),
        quoted?.replace(/\\(.)/g, '$1') ?? bare,
      ]),
  );
  return digestAuthorization(credentials, offered, method, url.pathname + url.search);
}

function digestAuthorization(
  { username, password }: Credentials,
  offered: ReadonlyMap<string, string>,
  method: string,
  uri: string,
): string {
  const {
    realm = '',
    nonce = '',
    opaque,
    qop,
    algorithm = 'MD5',
  } = Object.fromEntries(offered) as Partial<Record<string, string>>;
  const hashName = DIGEST_HASHES.get(algorithm.toUpperCase().replace(/-SESS$/, ''));
  if (!hashName || (qop !== undefined && !qop.split(/\s*,\s*/).includes('auth'))) {
    throw stepError(
      'XC0003',
      `Digest authentication with ${algorithm} and qop "${qop ?? ''}" is not supported`,
    );
  }
  const hash = (...parts: string[]): string => createHash(hashName).update(parts.join(':')).digest('hex');
  const cnonce = randomBytes(16).toString('hex');
  const user = hash(username, realm, password);
  const secret = /-sess$/i.test(algorithm) ? hash(user, nonce, cnonce) : user;
  const response = hash(secret, nonce, ...(qop ? ['00000001', cnonce, 'auth'] : []), hash(method, uri));
  const quoted = Object.entries({
    username,
    realm,
    nonce,
    uri,
    response,
    opaque,
    cnonce: qop && cnonce,
  }).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}="${value.replace(/["\\]/g, '\\$&')}"`],
  );
  return `Digest ${[...quoted, `algorithm=${algorithm}`, ...(qop ? ['qop=auth', 'nc=00000001'] : [])].join(', ')}`;
}
