import { createProject } from '../support/project.js';
import { resultOf } from '../support/results.js';

export const TEI = 'http://www.tei-c.org/ns/1.0';

export const tei = (content) => `<TEI xmlns="${TEI}">${content}</TEI>`;
export const play = (body) => tei(`<text><body>${body}</body></text>`);
export const sp = (label, content) => `<sp><speaker>${label}</speaker>${content}</sp>`;

/** Runs a pipeline on the first of some files, and gives its result and the project. */
export async function attempt(pipeline, files, parameters = {}, inputs = Object.keys(files).slice(0, 1)) {
  const project = createProject(files);
  return { ...(await project.run(pipeline, { inputs, parameters, cache: false })), project };
}

/** What a run that must succeed prints. */
export async function output(...call) {
  return resultOf(await attempt(...call))[0];
}

export const linesOf = (text) => text.split('\n').slice(0, -1);
