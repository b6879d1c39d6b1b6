// Puts a builder beside the HTML box, which stays the control that is posted, and keeps the two in step.
const CHOICE_KEY = 'fieldkeeper-hub:editor';

const buttons = document.querySelectorAll('[data-editor]');

function show(editor) {
  for (const button of buttons) {
    const isChosen = button.dataset.editor === editor;
    button.setAttribute('aria-pressed', isChosen);
    document.getElementById(`${button.dataset.editor}-editor`).hidden = !isChosen;
  }
}

function choose(editor) {
  show(editor);
  localStorage.setItem(CHOICE_KEY, editor);
}

export function pairEditors(builder, box) {
  // The owner may have typed while the builder was loading, or the browser may have brought their text back.
  const hasTyped = box.value !== box.defaultValue;
  if (hasTyped) builder.value = box.value;

  builder.addEventListener('input', () => (box.value = builder.value));
  box.addEventListener('change', () => (builder.value = box.value));
  for (const button of buttons) button.addEventListener('click', () => choose(button.dataset.editor));

  const needsBox = hasTyped || box.getAttribute('aria-invalid') === 'true';
  show(needsBox || localStorage.getItem(CHOICE_KEY) === 'html' ? 'html' : 'builder');
  document.querySelector('.editor-switch').hidden = false;
}
