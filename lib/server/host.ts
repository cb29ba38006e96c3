// What the commands need of the server. It is bundled apart from them.

export { resetTicket } from './accounts/tickets';
export { backUp, moveToPostgres, restore, type Restored } from './hosting/backups';
export { makeDemo } from './hosting/demo';
export { startServer } from './hosting/server';
export { placeOfSite, prepareSite, type Site, withSite } from './hosting/site';
