/** One address that the demo server answers. Each file in routes/ default-exports a list of them. */
export interface Route {
  /** The whole path, or a prefix when it ends with a slash. */
  path: string;
  methods: string[];
  answer(request: Request): Response | Promise<Response>;
}

export const htmlResponse = (html: string, status = 200): Response =>
  new Response(html, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
