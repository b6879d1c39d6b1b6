// Forms as people write them, for what the generated ones do not have.
import { designFrom, TEMPLATES } from '../../../../../src/builder/form/design/templates.ts';
import { writeHtml } from '../../../../../src/builder/markup/write.ts';

export const TEMPLATE_FORMS = Object.fromEntries(
  Object.entries(TEMPLATES).map(([name, template]) => [name, writeHtml(designFrom(template, '/forms/sample'))]),
);

export const formOf = (fields, lang = 'en-US') => `<val-form lang="${lang}"><form>${fields}</form></val-form>`;

export const ORDER = formOf(`
  <val-field name="name" label="Name" required hint="As on your card"></val-field>
  <val-field name="note" label="Note" type="textarea" rules="maxLength:40"></val-field>
  <val-field name="secret" label="Password" type="password"></val-field>
  <val-field name="size" label="Size" type="radio" options="S=Small, L=Large" required></val-field>
  <val-repeat name="lines" label="Line" max="4">
    <val-field><label for="item">Item</label> <select id="item" name="item" required>
      <option value="">Choose</option><option data-price="19.99">Tea</option><option data-price="0.1">Baker's "dozen"</option>
    </select></val-field>
    <val-field name="qty" label="Quantity" datatype="integer" rules="min:1" required></val-field>
    <val-field name="line" label="Price" datatype="currency" compute="item.price * qty" readonly></val-field>
  </val-repeat>
  <details><summary>More</summary>
    <label>Voucher <input name="voucher" pattern="[A-Z]{4}"></label>
  </details>
  <val-field name="total" label="Total" datatype="currency" compute="sum(lines.line)" readonly></val-field>
  <val-field name="homepage" type="trap"></val-field>
  <button>Order</button>
  <p slot="success">Thank you.</p>`);

export const WITH_FILES = formOf(`
  <val-field name="your.name" label="Name" required></val-field>
  <val-field label="Topics" rules="checked:0,2">
    <label><input type="checkbox" name="topics" value="a" data-price="1"> Art</label>
    <label><input type="checkbox" name="topics" value="b" data-price="2"> Books</label>
    <label><input type="checkbox" name="topics" value="c" data-price="4"> Cars</label>
  </val-field>
  <val-field name="why" label="Why books?" show-if="topics has 'b'" required></val-field>
  <val-field name="why" label="Why not?" show-if="not (topics has 'b')"></val-field>
  <input type="hidden" name="news" value="no"><label><input type="checkbox" name="news" value="yes"> News</label>
  <val-field name="seat[0]" label="First seat"></val-field><val-field name="seat[1]" label="Second seat"></val-field>
  <val-field name="photos" label="Photos" type="file" multiple rules="files:0,2|fileType:image/*|fileSize:1kB"></val-field>
  <val-field name="cv" label="CV" type="file" rules="fileType:pdf,text/plain" show-if="count(topics) gt 0"></val-field>
  <val-field name="total" label="Total" compute="sum(topics.price) + count(photos) * 10" readonly></val-field>
  <button>Send</button>`);

const SUMS = [
  'a + b',
  'a - b',
  'a * b',
  'a / b',
  'a % b',
  'a / b / c + c / a',
  'round(a / c, 19)',
  'round(a, -9)',
  'max(a / b, c)',
];

export const ARITHMETIC = formOf(
  ['a', 'b', 'c'].map((name) => `<input type="hidden" name="${name}">`).join('') +
    SUMS.map(
      (sum, at) =>
        `<val-field name="result${at}" label="Result" compute="${sum}"${at % 2 ? ' scale="20"' : ''}></val-field>`,
    ).join(''),
);

export const WRITTEN_FORMS = [
  ...Object.values(TEMPLATE_FORMS),
  ORDER,
  ORDER.replace('en-US', 'de'),
  WITH_FILES,
  WITH_FILES.replace('en-US', 'pl'),
  formOf(`<val-field name="old" label="Old"></val-field><val-field name="new" label="New" rules="different:old"></val-field>
    <val-field name="again" label="Again" rules="equal:new"></val-field>`),
  formOf(`<input type="hidden" name="action" value="save"><input name="note"><input name="note">
    <button name="action" value="save">Save</button><button name="action" value="publish">Publish</button>`),
  formOf(`<input name="name"><val-repeat name="guests" min="0"><input name="name" required><input name="age" value="30"></val-repeat>
    <val-repeat name="tags" max="3"><val-field label="Tag" rules="uniqueItems"><input></val-field></val-repeat>
    <val-field name="count" label="Count" compute="count(guests) + count(tags)"></val-field>`),
  formOf(`<val-field name="country" label="Country" options-from="countries" required></val-field>
    <div lang="fr"><val-field name="prix" label="Prix" datatype="currency" currency="EUR" required></val-field></div>
    <val-field name="share" label="Share" compute="prix / 7 / 13 / 9999999967 / 9999999943 * 1234567890123456789" scale="6"></val-field>
    <val-field name="tiny" label="Tiny" compute="1 / (prix * prix * prix + 99999999999999999999999999999989) / 99999999999999999999999999999973 * 1${'0'.repeat(59)}"></val-field>
    <input type="hidden" name="g-recaptcha-response"><input type="hidden" name="source" value="ad">`),
];
