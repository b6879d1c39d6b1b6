// For each library: its page, the folders that the page loads from, and the selectors by which a visit finds things.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { BASELINE, baselineFile } from '../baseline.js';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const PACKAGES = path.resolve(import.meta.dirname, '../node_modules');

const read = (...place) => readFileSync(path.resolve(import.meta.dirname, ...place), 'utf8');
const styleSheet = (address) => `<link rel="stylesheet" href="${address}">`;
const script = (address) => `<script src="${address}"></script>`;

const inShell = (head, form) =>
  read('pages/shell.html')
    .replace('<!-- head -->', () => head.join('\n'))
    .replace('<!-- form -->', () => form);

/** The demo's rules that put fields side by side. The other libraries take their layout from the form's JSON. */
function layoutOf(checkout, form) {
  if (form === 'order') {
    const [, file] = read(checkout, 'demo/pages/order.html').match(/href="([\w/]*order\.css)"/);
    return read(checkout, 'demo/pages', file);
  }
  return read(checkout, 'demo/pages/site.css')
    .match(/^\.(side-by-side|plain-group)[^}]*}/gm)
    .join('\n');
}

function fieldkeeper(checkout, dist, head = []) {
  return {
    folders: { '/fieldkeeper/': dist },
    page(form) {
      const [markup] = read(checkout, `demo/pages/${form}.html`).match(/<val-form.*<\/val-form>/s);
      return inShell(
        [...head, `<style>${layoutOf(checkout, form)}</style>`],
        `<div>\n<script type="module" src="/fieldkeeper/fieldkeeper.js"></script>\n${markup}\n</div>`,
      );
    },
    field(name) {
      if (name === 'born') return 'val-field:has([name="born-day"])';
      if (name === 'gardener') return 'val-repeat val-field';
      return `val-field:has([name="${name}"], [name$="[${name}]"])`;
    },
    message: '.val-message',
    sum: 'input',
    box: 'input',
    browse: 'input',
    chosenFile: { selector: '[name="proof"]', text: 'icon' },
    add: '[data-val-add]',
    next: '[data-val-next]',
    submit: 'button:not([type])',
    review: 'val-review',
  };
}

const surveyjs = {
  folders: { '/packages/': PACKAGES },
  page: (form) =>
    inShell(
      [
        // The usual style sheet differs only in fetching a font from another host.
        styleSheet('/packages/survey-core/survey-core.fontless.min.css'),
        script('/packages/survey-core/survey.core.min.js'),
        script('/packages/survey-js-ui/survey-js-ui.min.js'),
      ],
      read(`pages/surveyjs-${form}.html`),
    ),
  field: (name) => `[data-name="${name}"]`,
  message: '.sd-error',
  sum: '.sd-expression',
  box: 'label',
  browse: '.sd-file__choose-btn',
  chosenFile: { selector: '.sd-file__preview-item', text: 'icon' },
  add: '.sd-paneldynamic__add-btn',
  next: '.sd-navigation__next-btn',
  submit: '.sd-navigation__complete-btn',
  review: '[data-name="review"]',
};

const formio = {
  folders: { '/packages/': PACKAGES },
  page: (form) =>
    inShell(
      [
        styleSheet('/packages/bootstrap-icons/font/bootstrap-icons.min.css'),
        styleSheet('/packages/bootstrap/dist/css/bootstrap.min.css'),
        // Its embedding script would fetch these two files itself, a round trip later.
        styleSheet('/packages/@formio/js/dist/formio.form.min.css'),
        script('/packages/@formio/js/dist/formio.form.min.js'),
      ],
      read(`pages/formio-${form}.html`),
    ),
  field: (name) => `.formio-component-${name}`,
  message: '.formio-errors .error',
  sum: 'input',
  box: 'input',
  browse: '[ref="fileBrowse"]',
  chosenFile: { selector: '[ref="fileLink"]', text: 'icon' },
  add: '.formio-button-add-row',
  next: '.btn-wizard-nav-next',
  submit: '.btn-wizard-nav-submit, .formio-component-submit button',
  review: '.formio-component-review',
};

const DIST = path.join(ROOT, 'dist');

export const VERSIONS = {
  fieldkeeper: fieldkeeper(ROOT, DIST),
  ...(existsSync(path.join(DIST, 'fieldkeeper.css')) && {
    'fieldkeeper with its style sheet': fieldkeeper(ROOT, DIST, [styleSheet('/fieldkeeper/fieldkeeper.css')]),
  }),
  // The baseline gets the markup of its own demo, because ours may use attributes that it does not know.
  ...(BASELINE && { baseline: fieldkeeper(BASELINE, path.dirname(baselineFile('dist/fieldkeeper.js'))) }),
};

export const PEERS = { surveyjs, formio };
