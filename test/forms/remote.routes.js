// Answers for the `remote` rule. The value asked about picks the answer.
const failedOnce = new Set();

export default {
  '/remote/name'(context) {
    const { name } = context.query;
    if (name.startsWith('once') && !failedOnce.has(name)) {
      failedOnce.add(name);
      context.status = 500;
      context.body = { valid: true };
    } else if (name === 'page') context.body = 'Please sign in';
    else if (name === 'shapeless') context.body = { ok: true };
    else if (name === 'taken') {
      context.status = 422;
      context.body = { valid: false, message: '<b>Taken</b>' };
    } else context.body = { valid: true, meta: context.query };
  },
};
