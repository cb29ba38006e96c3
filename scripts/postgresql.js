// Everything that PostgreSQL's schema has of its own. The rest is prisma/schema.prisma.

export function postgresqlSchema(schema) {
  return schema
    .replace('provider = "sqlite"', 'provider = "postgresql"')
    .replace(/output += ".*"/, 'output = "./postgresql"')
    .replaceAll('@@index([problem])', '@@index([problem], type: Hash)');
}

const digested = (columns) => columns.replace(/"(problem|question)"/g, 'md5($&)');

/**
 * A B-tree entry holds 2.7 kB, and a slug that carries a whole model is longer. So a key with a slug in it
 * is an index on its digest. Prisma's `upsert` cannot name such a key.
 */
export function withLongKeys(sql) {
  return sql
    .replace(/^(CREATE UNIQUE INDEX .*?)(\(.*\));$/gm, (_, head, key) => `${head}${digested(key)};`)
    .replace(
      /,\s+CONSTRAINT "(\w+)_pkey" PRIMARY KEY (\(.*"problem".*\))\n\);/g,
      (_, table, key) =>
        `\n);\n\nCREATE UNIQUE INDEX "${table}_pkey" ON "${table}"${digested(key)};`,
    );
}
