/** `name` must be safe in a header already. */
export function download(body: string | Uint8Array, name: string, type: string): Response {
  return new Response(body as BodyInit, {
    headers: {
      'Content-Type': type,
      'Content-Disposition': `attachment; filename="${name}"`,
      'Cache-Control': 'private, no-store',
    },
  });
}
