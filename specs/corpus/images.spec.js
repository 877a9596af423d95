import { randomBytes } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { witness } from '../support/site.js';

const MEGABYTE = 2 ** 20;
const IMAGES = Array.from({ length: 80 }, (_, index) => `${index}.jpg`);

/** Notes the peak resident size of the process, in kilobytes. */
const NOTE_PEAK = `process.on('exit', () =>
  require('node:fs').writeFileSync(__dirname + '/peak.txt', String(process.resourceUsage().maxRSS)));`;

function sizeOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.reduce((sum, path) => sum + statSync(path).size, 0);
}

describe('a witness with 400 MB of images', () => {
  it('is built in less memory than that, and its images are stored once', async () => {
    const figures = IMAGES.map((name) => `<p>A page<figure><graphic url="${name}"/></figure></p>`);
    const project = createProject({ 'tei/text.xml': witness(figures.join('')), 'peak.cjs': NOTE_PEAK });
    for (const name of IMAGES) project.write(`tei/${name}`, randomBytes(5 * MEGABYTE));

    const env = { NODE_OPTIONS: '--require ./peak.cjs' };
    const parameters = ['-p', 'source=tei', '-p', 'search=false'];
    const { status, stderr } = await project.pecia('run', 'generate-all', ...parameters, { env });

    expect(status, stderr).to.equal(0);
    expect(Number(project.read('peak.txt')) * 1024).to.be.below(400 * MEGABYTE);
    expect(sizeOf(project.path('target/www'))).to.be.within(400 * MEGABYTE, 410 * MEGABYTE);
    expect(sizeOf(project.path('.pecia'))).to.be.below(5 * MEGABYTE);
  });
});
