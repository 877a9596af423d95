import { describeSpecs } from 'pecia/mocha';
import { repository } from './support/project.js';

await describeSpecs(['specs/scenarios'], { cwd: repository });
