import '/fieldkeeper/builder.js';
import { pairEditors } from './editor-switch.js';

const builder = document.querySelector('val-builder');
const box = document.querySelector('#html');
const nameBox = document.querySelector('#name');

/** A new form's address ends in its name, spelled as the hub will spell it. */
function followName() {
  const name = nameBox.value.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase().replace(/\s+/g, '-');
  if (!name) return;
  const before = `action="${builder.inbox}"`;
  builder.inbox = builder.inbox.replace(/[^/]*$/, encodeURIComponent(name));
  const after = `action="${builder.inbox}"`;
  builder.value = builder.value.replace(before, after);
  box.value = box.value.replace(before, after);
}

nameBox?.addEventListener('input', followName);
pairEditors(builder, box);
