/** The name in ASCII for old programs, and then in full, as RFC 6266 has it. */
function dispositionOf(name: string): string {
  const ascii = name.replace(/[^\w .()+,=@-]/g, '_');
  const escaped = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return `attachment; filename="${ascii}"${ascii === name ? '' : `; filename*=UTF-8''${escaped}`}`;
}

export const downloadHeaders = (name: string): Record<string, string> => ({
  'Content-Disposition': dispositionOf(name),
  'Content-Security-Policy': "default-src 'none'; sandbox",
});

/**
 * Streams a download, reading chunks only as fast as the client takes them. If a chunk fails, the connection is cut, so
 * the client cannot mistake a partial file for a whole one.
 */
export function download(chunks: AsyncGenerator<Uint8Array>, name: string, headers: Record<string, string>): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await chunks.return(undefined);
    },
  });
  return new Response(body, { headers: { ...headers, ...downloadHeaders(name) } });
}
