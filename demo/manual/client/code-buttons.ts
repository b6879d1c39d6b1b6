// The Copy button of each block of code, and the Reload button of each running snippet.
async function copy(box: Element): Promise<void> {
  const code = box.querySelector('pre > code')!;
  const status = box.querySelector('[role=status]')!;
  try {
    await navigator.clipboard.writeText(code.textContent);
    status.textContent = 'Copied.';
  } catch {
    getSelection()?.selectAllChildren(code);
    status.textContent = 'Selected. Press Ctrl+C or ⌘C.';
  }
}

for (const box of document.querySelectorAll('.code')) {
  const button = box.querySelector('.copy')!;
  button.addEventListener('click', () => void copy(box));
  button.addEventListener('blur', () => box.querySelector('[role=status]')!.replaceChildren());
}

for (const pane of document.querySelectorAll('.live')) {
  const frame = pane.querySelector('iframe')!;
  pane.querySelector('.reload')!.addEventListener('click', () => frame.contentWindow!.location.reload());
}
