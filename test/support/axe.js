import 'axe-core/axe.min.js';

/** What axe finds wrong in `element`, one line a violation. */
export async function violationsIn(element) {
  const { violations } = await window.axe.run(element, { preload: false });
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`);
}
