// Dragging food or a toy onto a pet, by mouse, pen or finger.
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { ITEM_ACTIONS, isUsedUp } from '../core/care.ts';
import type { Item } from '../core/config.ts';
import { capitalised } from '../core/wording.ts';
import type { Panel } from './panel.ts';

const DRAG_PX = 6;
const SCROLL_EDGE_PX = 40;

export const give = (panel: Panel, item: Item, id: string): Promise<boolean> =>
  panel.run({ type: 'care', id, action: ITEM_ACTIONS[item.type]!, item: item.name });

function drag(panel: Panel, item: Item, down: PointerEvent): void {
  if (down.button || !ITEM_ACTIONS[item.type]) return;
  const { field, gallery } = panel.keeper;
  const source = down.currentTarget as HTMLElement;
  const stop = new AbortController();
  const { signal } = stop;
  // In the top layer, no ancestor can clip it or shift it.
  const ghost = Object.assign(document.createElement('span'), { className: 'dragged', popover: 'manual' });
  let target: HTMLElement | null | undefined;

  const move = ({ clientX, clientY }: PointerEvent) => {
    if (!ghost.isConnected) {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) < DRAG_PX) return;
      render(gallery.item(item), ghost);
      panel.root.append(ghost);
      ghost.showPopover();
      field.hold('drag', true);
    }
    ghost.style.translate = `${clientX}px ${clientY}px`;
    if (clientY < SCROLL_EDGE_PX) field.element.scrollIntoView({ block: 'nearest' });
    target?.classList.remove('target');
    target = panel.root.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.pet[data-id], .portrait');
    target?.classList.add('target');
  };
  const drop = () => {
    const id = target?.dataset.id ?? target?.dataset.pet;
    if (ghost.isConnected) source.dataset.dragged = '';
    stop.abort();
    if (id) void give(panel, item, id);
  };

  delete source.dataset.dragged;
  source.setPointerCapture(down.pointerId);
  source.addEventListener('pointermove', move, { signal });
  source.addEventListener('pointerup', drop, { signal });
  for (const type of ['pointercancel', 'lostpointercapture'])
    window.addEventListener(type, () => stop.abort(), { signal });
  panel.signal.addEventListener('abort', () => stop.abort(), { signal });
  signal.addEventListener('abort', () => {
    ghost.remove();
    target?.classList.remove('target');
    field.hold('drag', false);
  });
}

/** An item from the inventory, which can be dragged onto a pet, or chosen. */
export function itemCard(panel: Panel, item: Item, count: number, choose: () => unknown): TemplateResult {
  // Letting go after a drag clicks the button that the drag began on.
  const click = ({ currentTarget, detail }: MouseEvent) =>
    (detail && 'dragged' in (currentTarget as HTMLElement).dataset) || choose();
  return html`<button class="card thing" data-key="item ${item.name}" @pointerdown=${(event: PointerEvent) => drag(panel, item, event)} @click=${click}>
    <span class="picture">${panel.keeper.gallery.item(item)}</span><b>${capitalised(panel.titleOf('item', item.name))}</b>
    ${count > 1 || isUsedUp(item) ? html`<span class="badge">×${count}</span>` : nothing}</button>`;
}
