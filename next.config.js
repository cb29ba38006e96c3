/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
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
