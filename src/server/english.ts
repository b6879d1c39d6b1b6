import type { Catalogue } from '../core/messages.ts';

export default {
  offered: 'Choose one of the options offered',
  'offered.fixed': 'This cannot be changed',
  repeated: 'This was sent more than once. Enter it once',
  trap: 'A hidden field was filled in, so the form was not accepted. Send it again',
  'limit.rows': 'A list may have {max} rows at most',
  'limit.fields': 'A form may have {max} fields at most',
  'limit.nesting': 'Names may nest {max} deep at most',
} satisfies Catalogue;
