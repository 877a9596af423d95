import { defineStep, fileIn, option, z } from '../../engine/public.js';

export const announceSite = defineStep({
  name: 'announce-site',
  description: 'Says where to open the site',
  options: z.object({ home: option.path().describe('The folder of the witness list') }),
  run(_, { home }, context) {
    context.info(`Open ${fileIn(home, 'index.html')}`);
    return {};
  },
});
