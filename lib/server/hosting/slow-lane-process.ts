// The program of the slow lane: the same pages, with no limit on time.

import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { constants, setPriority } from 'node:os';
import { logError } from './log';
import { startPages } from './pages';
import { LANE_KEY } from './slow-lane';

const [host, port] = process.argv.slice(2);

setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
// It ends with the site, however that ends.
process.once('disconnect', () => process.exit(0));

const server = createServer();
const handle = await startPages(process.env.FLEXURE_ROOT!, host, Number(port), false);
server.on('request', (request, response) => {
  if (request.headers[LANE_KEY] !== process.env.FLEXURE_LANE_KEY) response.writeHead(403).end();
  else handle(request, response).catch((error) => (logError(error), response.destroy()));
});
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));
