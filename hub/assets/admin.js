// The admin pages work without this. It adds Copy buttons, a question before a pet is removed, local times, and focus at the first mistake.
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

async function copy(source, status) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    status.textContent = 'Copied.';
  } catch {
    // There is no clipboard on a page without https.
    if (source.select) source.select();
    else getSelection().selectAllChildren(source);
    status.textContent = 'It is selected. Copy it with your keyboard or menu.';
  }
}

for (const button of document.querySelectorAll('[data-copy]')) {
  button.hidden = false;
  button.addEventListener('click', () => copy(document.getElementById(button.dataset.copy), button.nextElementSibling));
}
for (const button of document.querySelectorAll('[data-confirm]')) {
  button.addEventListener('click', (event) => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}
for (const time of document.querySelectorAll('time')) time.textContent = MOMENT.format(new Date(time.dateTime));
document.querySelector('[aria-invalid="true"]')?.focus();
