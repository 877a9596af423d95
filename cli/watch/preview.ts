import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Report } from '../thread/messages.js';
import {
  contentTypeOfName,
  encodePath,
  escapeAttribute,
  PeciaError,
  systemCode,
} from '../../engine/index.js';
import { formatDiagnostic } from '../terminal/diagnostic.js';
import { LIVE_PATH, LIVE_SCRIPT } from './live-script.js';
import { SiteFolder } from './site-folder.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;
const HTML = 'text/html; charset=utf-8';

/** Serves the output of the last run to this computer alone, and tells open pages when there is a new one. */
export class Preview {
  readonly #server = createServer((request, response) => this.#answer(request, response));
  readonly #listeners = new Set<ServerResponse>();
  #site = new SiteFolder();
  #state = { version: String(Date.now()), errors: '' };

  /** Gives the address. Without `port`, it takes the usual one or else any that is free. */
  async listen(port?: number): Promise<string> {
    try {
      await once(this.#server.listen(port ?? USUAL_PORT, HOST), 'listening');
    } catch (error) {
      if (systemCode(error) !== 'EADDRINUSE') throw error;
      if (port === undefined) return this.listen(0);
      throw new PeciaError({
        code: 'port-in-use',
        message: `the port ${port} is in use`,
        help: 'choose another with --port',
      });
    }
    return `http://${HOST}:${(this.#server.address() as AddressInfo).port}/`;
  }

  update(report: Report): void {
    const errors = report.diagnostics.filter(({ severity }) => severity === 'error');
    // A run that failed has made only a part of the site; the rest is still there.
    if (errors.length === 0 || this.#site.pages.length === 0) this.#site = new SiteFolder(report);
    const changed = report.written.length + report.removed.length > 0;
    this.#state = {
      version: changed ? String(Date.now()) : this.#state.version,
      errors: errors.map((error) => formatDiagnostic(error)).join('\n\n'),
    };
    for (const listener of this.#listeners) this.#tell(listener);
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, type: string, body: string | Buffer): void => {
      const headers = {
        'content-type': type,
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
      };
      response.writeHead(status, headers).end(body);
    };
    const path = pathOf(request);
    // A page from elsewhere can point its own host name at this computer.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ''))
      send(403, 'text/plain', 'Unknown host\n');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      send(405, 'text/plain', 'The preview is read-only\n');
    else if (path === LIVE_PATH) this.#subscribe(response);
    else if (path === `${LIVE_PATH}.js`) send(200, 'text/javascript', `{${LIVE_SCRIPT}}`);
    else send(...this.#content(path));
  }

  #content(path: string): [status: number, type: string, body: string | Buffer] {
    const script = `<script src="${LIVE_PATH}.js?version=${this.#state.version}"></script>\n`;
    const file = this.#site.fileFor(path);
    const bytes = file === undefined ? undefined : readIfThere(file);
    if (file === undefined || !bytes) {
      const links = this.#site.pages.map(
        (page) => `<li><a href="/${escapeAttribute(encodePath(page))}">${escapeAttribute(page)}</a>`,
      );
      const body =
        path === '/' ? `<h1>Outputs</h1><ul>${links.join('')}</ul>` : '<h1>There is no such page</h1>';
      return [path === '/' ? 200 : 404, HTML, `<!DOCTYPE html><title>pecia</title>${body}${script}`];
    }
    const type = contentTypeOfName(file) ?? 'application/octet-stream';
    if (type === 'text/html') return [200, HTML, Buffer.concat([bytes, Buffer.from(script)])];
    return [200, type.startsWith('text/') ? `${type}; charset=utf-8` : type, bytes];
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
    this.#tell(response);
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#state)}\n\n`);
  }
}

/** Empty for a path that cannot be decoded. */
function pathOf({ url = '' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ''));
  } catch {
    return '';
  }
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
