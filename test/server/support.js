import { formFromHtml } from '../../src/server/index.ts';

export const pageWith = (fields, attributes = '') =>
  `<!doctype html><html lang="en"><title>Test</title><val-form ${attributes}><form method="post">${fields}<button>Send</button></form></val-form></html>`;

export const formOf = (fields, options, attributes) => formFromHtml(pageWith(fields, attributes), options);

/** Validates a query string, or any other data, against `fields`. */
export const post = (fields, data, options) =>
  formOf(fields, options).validate(typeof data === 'string' ? new URLSearchParams(data) : data);

export const rulesOf = ({ errors }) => errors.map(({ field, rule }) => `${field} ${rule}`);

export const messagesOf = ({ errors }) => errors.map(({ message }) => message);

export const ORDER = `
<val-field name="customer" label="Customer" required></val-field>
<val-field name="size" label="Size" type="radio" options="S, M" required></val-field>
<val-repeat name="rows" label="Line" max="3">
<val-field name="qty" label="Quantity" rules="required|integer|min:1"></val-field>
<val-field name="price" label="Price" datatype="currency"></val-field>
<val-field name="amount" label="Amount" datatype="currency" compute="qty * price"></val-field>
</val-repeat>
<val-field name="total" label="Total" datatype="currency" compute="sum(rows.amount)"></val-field>`;
