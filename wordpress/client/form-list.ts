// The list of forms: asks before a deletion that takes entries with it.

const list = document.querySelector<HTMLFormElement>('#posts-filter');

function ask(event: Event, question: string): void {
  if (!confirm(question)) event.preventDefault();
}

list?.addEventListener('click', (event) => {
  if (!(event.target as Element).closest('.row-actions .delete a')) return;
  ask(
    event,
    wp.i18n.__('Delete this form, with all its entries and their files? This cannot be undone.', 'fieldkeeper'),
  );
});

list?.addEventListener('submit', (event) => {
  const data = new FormData(list, event.submitter);
  // WordPress carries out the chosen bulk action whichever button is pressed.
  const deletesChosen = [data.get('action'), data.get('action2')].includes('delete') && data.has('post[]');
  if (!deletesChosen && !data.has('delete_all') && !data.has('delete_all2')) return;
  ask(event, wp.i18n.__('Delete these forms, with all their entries and files? This cannot be undone.', 'fieldkeeper'));
});

export {};
