// Brings a checkout up to date, doing only what is missing. With --web, builds the pages too.
import { buildPages, bundleCommands, generateClient, installPackages } from './build.js';

await installPackages();
await generateClient();
await bundleCommands();
if (process.argv.includes('--web')) await buildPages();
