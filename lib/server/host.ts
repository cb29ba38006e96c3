// What the commands need of the server. It is bundled apart from them.

export { resetTicket } from './accounts/tickets';
export { makeDemo } from './hosting/demo';
export { startServer } from './hosting/server';
export { type Site, withSite } from './hosting/site';
