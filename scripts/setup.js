// Brings a checkout up to date, doing only what is missing. With --web, builds the pages too.
import { buildPages, bundleHost, bundleLibrary, installPackages } from './build.js';

await installPackages();
await bundleHost();
await bundleLibrary();
if (process.argv.includes('--web')) await buildPages();
