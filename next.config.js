/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // A page's code takes memory only once someone has asked for it.
  experimental: { preloadEntriesOnStart: false },
  // These load native libraries, which cannot be bundled.
  serverExternalPackages: [
    '@libsql/client',
    '@prisma/adapter-libsql',
    'libsql',
    '@prisma/adapter-pg',
    'pg',
  ],
  // `npm run types` checks them, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
};
