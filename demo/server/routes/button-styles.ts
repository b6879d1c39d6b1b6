import type { Route } from '../route.ts';

/** The home page's buttons look like the builders', and must do so before any script has run. */
export async function buttonCss(): Promise<string> {
  const { buttonStyles } = await import('../../../src/builder/widgets/button-styles.ts');
  return buttonStyles.cssText;
}

const answer = async () => new Response(await buttonCss(), { headers: { 'Content-Type': 'text/css; charset=utf-8' } });

export default [{ path: '/styles/buttons.css', methods: ['GET'], answer }] satisfies Route[];
