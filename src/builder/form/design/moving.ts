import { contains, pathTo, replace, tagsIn, type Tag } from '../../markup/tree.ts';
import { isBlock } from '../../markup/write.ts';
import { captionOf } from './field.ts';
import { containersOf, contentHolderOf, isContainer, itemsDirectlyIn, itemsIn, roleOf, rowOf } from './outline.ts';
import { formOf } from './sending.ts';

/** Tags that may stand only in a table or a list. */
const TABLE_OR_LIST_PART = /^(t[dhr]|thead|tbody|tfoot|li|d[td])$/;

/** Whether a parser would leave a block where it is, if it were put beside `neighbour`. */
export function canStandBeside(design: Tag, block: Tag, neighbour: Tag): boolean {
  if (TABLE_OR_LIST_PART.test(block.name) || TABLE_OR_LIST_PART.test(neighbour.name))
    return block.name === neighbour.name;
  const around = pathTo(design, neighbour).slice(0, -1);
  if (around.some(({ name }) => name === 'label')) return false;
  return !tagsIn(block).some(isBlock) || !around.some(({ name }) => name === 'p');
}

/** An item's row, unless the field's label is somewhere else and would be left behind. */
function movableRowOf(design: Tag, item: Tag): Tag | undefined {
  const row = rowOf(design, item);
  const caption = roleOf(item) === 'field' ? captionOf(design, item) : undefined;
  return caption && !contains(row, caption) ? undefined : row;
}

function putBeside(design: Tag, item: Tag, target: Tag, side: 'before' | 'after'): boolean {
  const row = movableRowOf(design, item);
  if (!row) return false;
  const path = pathTo(formOf(design), rowOf(design, target)).slice(1);
  const neighbour = path.findLast((each) => canStandBeside(design, row, each));
  if (!neighbour || (contains(neighbour, row) && !isContainer(target))) return false;
  replace(design, row);
  replace(design, neighbour, ...(side === 'before' ? [row, neighbour] : [neighbour, row]));
  return true;
}

function putInside(design: Tag, item: Tag, container: Tag, end: 'first' | 'last'): boolean {
  const row = movableRowOf(design, item);
  if (!row || TABLE_OR_LIST_PART.test(row.name)) return false;
  const last = itemsDirectlyIn(design, container).at(-1);
  if (end === 'last' && last) return putBeside(design, item, last, 'after');
  replace(design, row);
  contentHolderOf(container).children.unshift(row);
  return true;
}

/** Steps hold anything but steps. Repeats hold fields and text. */
function canHold(container: Tag, item: Tag): boolean {
  if (roleOf(container) === 'step') return roleOf(item) !== 'step';
  return roleOf(container) === 'repeat' && ['field', 'heading', 'text'].includes(roleOf(item));
}

/** Moves an item past `target`, as a drag does. Returns whether it could. */
export function moveItem(design: Tag, item: Tag, target: Tag): boolean {
  if (contains(item, target)) return false;
  const items = itemsIn(design);
  const isUp = items.indexOf(target) < items.indexOf(item);
  // If the target is in a step or a repeat that cannot hold the item, the item moves past that whole container.
  const blocking = containersOf(design, target).find(
    (container) => !canHold(container, item) && !contains(container, item),
  );
  const passed = blocking ?? target;
  if (roleOf(item) === 'step' && roleOf(passed) !== 'step') return false;
  if (canHold(passed, item) && !isUp) return putInside(design, item, passed, 'first');
  const earlierStep = items.slice(0, items.indexOf(passed)).findLast((each) => roleOf(each) === 'step');
  if (canHold(passed, item) && roleOf(passed) === 'step' && earlierStep)
    return putInside(design, item, earlierStep, 'last');
  return putBeside(design, item, passed, isUp ? 'before' : 'after');
}

/** The item that an arrow would move this one past. At the end of a repeat, that is the repeat itself. */
export function neighbourOf(
  design: Tag,
  item: Tag,
  direction: 'up' | 'down',
  items = itemsIn(design),
): Tag | undefined {
  const peers = items.filter((each) =>
    roleOf(item) === 'step' ? roleOf(each) === 'step' : each === item || !contains(item, each),
  );
  const neighbour = peers[peers.indexOf(item) + (direction === 'up' ? -1 : 1)];
  if (direction === 'up') return neighbour;
  const container = containersOf(design, item).at(-1);
  const leavesRepeat = container && roleOf(container) === 'repeat' && !(neighbour && contains(container, neighbour));
  return leavesRepeat ? container : neighbour;
}

/** Moves an item by one place. Going into or out of a repeat counts as a place. */
export function nudgeItem(design: Tag, item: Tag, direction: 'up' | 'down'): boolean {
  const neighbour = neighbourOf(design, item, direction);
  if (!neighbour) return false;
  if (direction === 'down')
    return contains(neighbour, item) ? putBeside(design, item, neighbour, 'after') : moveItem(design, item, neighbour);
  const entered = [...containersOf(design, neighbour), neighbour].find(
    (each) => canHold(each, item) && !contains(each, item),
  );
  return entered ? putInside(design, item, entered, 'last') : moveItem(design, item, neighbour);
}
