// The entry of a worker thread.
import { createWorker } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';

export default createWorker(builtInSteps);
