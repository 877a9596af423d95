import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from 'chai';
import { failureOf, load, loadAll, outputOf } from './run-steps.js';

const md5 = (...parts) => createHash('md5').update(parts.join(':')).digest('hex');
const network = { network: true };

/** Each route gives a status, headers and a body. */
const routes = {
  '/echo': ({ headers }, body) => [200, { 'content-type': headers['content-type'] }, body],
  '/headers': ({ method, headers }) => [
    200,
    { 'content-type': 'text/plain' },
    [method, headers.cookie, headers.authorization].join(),
  ],
  '/latin': () => [
    200,
    { 'content-type': 'text/plain; charset=iso-8859-1' },
    Buffer.from('Tragödie', 'latin1'),
  ],
  '/moved': ({ url }) => [303, { location: url.split('?')[1], 'set-cookie': 'visit=1; Path=/' }],
  '/digest': ({ method, url, headers }) => {
    const sent = Object.fromEntries(
      [...(headers.authorization ?? '').matchAll(/(\w+)="?([^",]*)/g)].map((match) => match.slice(1)),
    );
    const valid =
      sent.response ===
      md5(md5('editor', 'archive', 'secret'), 'n1', sent.nc, sent.cnonce, 'auth', md5(method, url));
    return valid
      ? [200, { 'content-type': 'text/plain' }, 'welcome']
      : [401, { 'www-authenticate': 'Digest realm="archive", nonce="n1", qop="auth"' }];
  },
};

async function startServer() {
  const server = createServer(async (request, response) => {
    server.requests++;
    if (request.url === '/silent') return;
    const [status, headers, body] = routes[request.url.split('?')[0]]?.(request, await buffer(request)) ?? [
      404,
    ];
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(server, { requests: 0, origin: `http://127.0.0.1:${server.address().port}` });
}

describe('http-request', () => {
  let server, other;
  before(async () => ([server, other] = await Promise.all([startServer(), startServer()])));
  after(() => [server, other].forEach((each) => each.close().closeAllConnections()));

  const request = (path, options) => ({ 'http-request': { href: server.origin + path, ...options } });
  const alone = (path, options) => [{ ...request(path, options), in: [] }];

  it('sends nothing without --network', async () => {
    const before = server.requests;
    expect((await failureOf(alone('/latin'))).help).to.include('--network');
    expect(server.requests).to.equal(before);
  });

  it('reads a response in its charset', async () => {
    expect(await outputOf(alone('/latin'), {}, network)).to.equal('Tragödie');
  });

  it('posts one document, or several as parts', async () => {
    const files = { 'in/1.xml': '<a/>', 'in/2.json': '[1]', 'in/3.txt': 'x\r\n\r\ny\n' };
    const post = request('/echo', { method: 'post' });
    expect(await outputOf([load('in/1.xml'), post], files, network)).to.equal('<a/>');
    expect(await outputOf([loadAll(), post], files, network)).to.equal('<a/>|[1]|x\r\n\r\ny\n');
  });

  it('takes cookies and credentials along a redirect, but not to another origin', async () => {
    const auth = { username: 'a', password: 'b', 'auth-method': 'Basic', 'send-authorization': true };
    expect(await outputOf(alone('/moved?/headers', { auth, method: 'POST' }), {}, network)).to.equal(
      'GET,visit=1,Basic YTpi',
    );
    expect(await outputOf(alone(`/moved?${other.origin}/headers`, { auth }), {}, network)).to.equal('GET,,');
  });

  it('answers a Digest challenge', async () => {
    const signIn = (password) =>
      alone('/digest', { auth: { username: 'editor', password, 'auth-method': 'Digest' } });
    expect(await outputOf(signIn('secret'), {}, network)).to.equal('welcome');
    expect((await failureOf(signIn('guess'), {}, network)).message).to.include('status 401');
  });

  it('fails on a status from 400 up, unless the assertion allows it', async () => {
    expect(await failureOf(alone('/nothing'), {}, network)).to.include({ code: 'err:XC0126' });
    expect(await outputOf(alone('/nothing', { assert: '.?status-code = 404' }), {}, network)).to.equal('');
  });

  it('gives up on a server that does not answer', async () => {
    const steps = alone('/silent', { parameters: { timeout: 1, 'fail-on-timeout': true } });
    expect(await failureOf(steps, {}, network)).to.include({ code: 'err:XC0078' });
  });
});
