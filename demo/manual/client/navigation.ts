// Keeps the current page in sight in the list of pages, and marks the current section in "On this page".
const pages = document.querySelector<HTMLElement>('#manual-pages')!;

function showCurrentPage(): void {
  const link = pages.querySelector<HTMLElement>('[aria-current]');
  if (link && link.offsetTop > pages.clientHeight * 0.75) pages.scrollTop = link.offsetTop - pages.clientHeight / 2;
}

showCurrentPage();
pages.addEventListener('toggle', showCurrentPage);
// On a narrow screen the list covers the text, where the focus could not be seen.
document.querySelector('main')!.addEventListener('focusin', () => pages.togglePopover(false));

const links = [...document.querySelectorAll('nav.outline a')];
const headingOf = (link: Element) => document.getElementById(link.getAttribute('href')!.slice(1))!;

function markCurrentSection(): void {
  const current = links.findLast((link) => headingOf(link).getBoundingClientRect().top < innerHeight / 4);
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
}

markCurrentSection();
addEventListener('scroll', markCurrentSection, { passive: true });
