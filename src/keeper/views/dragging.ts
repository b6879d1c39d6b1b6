// Dragging food or a toy onto a pet, by mouse, pen or finger.
import { html, nothing, type TemplateResult } from 'lit';
import { changing } from '../changing-text.ts';
import { ITEM_ACTIONS, isUsedUp } from '../core/care.ts';
import type { Item } from '../core/config.ts';
import { capitalised } from '../core/wording.ts';
import type { Panel } from './panel.ts';

/** A press becomes a drag once the pointer has moved this far. */
const DRAG_PX = 6;
/** Dragging this near the top of the window scrolls the field into view. */
const SCROLL_EDGE_PX = 40;

/** The buttons whose last press became a drag. Letting go still clicks them, and that click is ignored. */
const draggedButtons = new WeakSet<EventTarget>();

export const useItem = (panel: Panel, item: Item, id: string): Promise<boolean> =>
  panel.run({ type: 'care', id, action: ITEM_ACTIONS[item.type]!, item: item.name, buy: false });

/** The picture that follows the pointer. As a popover it is in the top layer, where no ancestor can clip or shift it. */
export const renderDraggedItem = (panel: Panel, item: Item): TemplateResult =>
  html`<span class="dragged" popover="manual">${panel.keeper.gallery.item(item)}</span>`;

function startDrag(panel: Panel, item: Item, down: PointerEvent): void {
  if (down.button !== 0 || !ITEM_ACTIONS[item.type]) return;
  const { field, host } = panel.keeper;
  const source = down.currentTarget as HTMLElement;
  const active = new AbortController();
  const { signal } = active;
  let isDragging = false;
  let target: HTMLElement | null | undefined;

  const showItemAt = async (x: number, y: number) => {
    await host.updateComplete;
    const picture = panel.root.querySelector<HTMLElement>('.dragged');
    if (!picture) return;
    picture.style.translate = `${x}px ${y}px`;
    picture.togglePopover(true);
  };
  const move = ({ clientX, clientY }: PointerEvent) => {
    if (!isDragging) {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) < DRAG_PX) return;
      isDragging = true;
      panel.draggedItem = item;
      field.hold('drag', true);
      host.requestUpdate();
    }
    void showItemAt(clientX, clientY);
    if (clientY < SCROLL_EDGE_PX) field.element.scrollIntoView({ block: 'nearest' });
    target?.classList.remove('target');
    target = panel.root.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.pet[data-id], .portrait');
    target?.classList.add('target');
  };
  const end = () => {
    active.abort();
    target?.classList.remove('target');
    panel.draggedItem = undefined;
    field.hold('drag', false);
    host.requestUpdate();
  };
  const drop = () => {
    const petId = target?.dataset.id ?? target?.dataset.pet;
    if (isDragging) draggedButtons.add(source);
    end();
    if (petId) void useItem(panel, item, petId);
  };

  draggedButtons.delete(source);
  source.setPointerCapture(down.pointerId);
  source.addEventListener('pointermove', move, { signal });
  source.addEventListener('pointerup', drop, { signal });
  window.addEventListener('pointercancel', end, { signal });
  window.addEventListener('lostpointercapture', end, { signal });
  panel.signal.addEventListener('abort', end, { signal });
}

/** An item from the inventory, which can be dragged onto a pet, or chosen. */
export function itemCard(panel: Panel, item: Item, count: number, choose: () => unknown): TemplateResult {
  const onPointerDown = (event: PointerEvent) => startDrag(panel, item, event);
  const onClick = (event: MouseEvent) => {
    const endsDrag = event.detail > 0 && draggedButtons.has(event.currentTarget!);
    if (!endsDrag) choose();
  };
  return html`<button class="card thing" data-key="item ${item.name}" @pointerdown=${onPointerDown} @click=${onClick}>
    <span class="picture">${panel.keeper.gallery.item(item)}</span><b>${capitalised(panel.titleOf('item', item.name))}</b>
    ${count > 1 || isUsedUp(item) ? html`<span class="badge">${changing(`×${count}`)}</span>` : nothing}</button>`;
}
