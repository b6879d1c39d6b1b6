// What people type: right, nearly right, and wrong.

// prettier-ignore
export const WORDS = [
  'Ada', ' Ada ', 'ada', 'Zoë', 'Zoe\u0308', 'ZOË', 'ΟΔΟΣ', 'οδος', '王', 'हिन्दी', 'a b', 'abc', 'abcd', 'Passw0rd!', 'red', 'blue', 'true', 'false',
  '\u200b', '\u00a0\u2003', '👩\u200d👩\u200d👦🇳🇿', '🙂🙂🙂', '👍🏽', '❤\ufe0f', '🇳🇿🇩🇪🇫', '한국어', 'น้ำ', 'one\r\ntwo', '<b>x</b>', '1 < 2', '"a" & \'b\'', '{max}', '0', '007', '１２３',
  'AB-1234', 'ab1234', 'ab 12', 'ÄB-1234', 'AB-12345', '(212) 555-0142', '212.555.0142', '+44 1234', '441234', '1234',
];

// prettier-ignore
export const EMAILS = [
  'ada@example.com', ' Ada@Example.COM ', 'mailto:ada@example.com', '<ada@example.com>', 'ada @ example . com', 'zoë@BÜCHER.example', 'ａda＠example.com',
  'ada\u200b@example.com', 'ada@example', 'ada@-x.com', 'ada@x-.com', 'ada@example.com.', 'a@b.co, c@d.org', 'a@b.co,', 'ada', '@', `${'a'.repeat(250)}@b.co`,
];

// prettier-ignore
export const URLS = [
  'https://example.com', 'HTTP://Example.com:8080/a?b#c', 'https://user:pw@example.com', 'https://bücher.example./a,b', 'https://[::1]/', 'http://127.0.0.1',
  'http://1.2.3.256', 'http://0x7f.1', 'http://example.1', 'http://example.com:99999', 'http://example.com:x', 'https://https://example.com', 'http://example,com',
  'https://example..com', 'https://ex ample.com', 'https://example.com/a b', 'https:example.com', 'https://', 'ftp://example.com', 'ftp://', 'mailto:a@b.co', 'example.com', 'https://ex%41mple.com',
];

// prettier-ignore
const ODD_NUMBERS = [
  '0', '-0', '007', '.5', '5.', '+3', '−4', '1e3', '1e-7', '1.005', '2.675', '0.1', '12,50', '1,234', '1.234', '1 234', '1’234.5', '12,34,567', '5.000', '5.00', '(5)', '5-', '12,-',
  '$5', '$5 USD', '5 €', 'EUR 5', '¥500', '12%', '٥٠', '١٬٢٣٤٫٥', '１２．５', '9007199254740993', '0.12345678901234567890', '123456789012345', '1'.repeat(70), '9'.repeat(401), 'one', '4x', '-', '1..2',
];

export function numberText({ odds, pick, below }, locale) {
  if (odds(0.25)) return pick(ODD_NUMBERS);
  if (odds(0.5)) return String(below(12));
  const number = (below(10 ** (1 + below(7))) / 10 ** below(4)) * (odds(0.1) ? -1 : 1);
  if (odds(0.4)) return String(number);
  const style = pick([{}, {}, { style: 'currency', currency: pick(['USD', 'EUR']) }, { useGrouping: false }]);
  return number.toLocaleString(locale, style);
}

/** Runs of nines and zeros make the carries that long arithmetic may get wrong. */
export function longNumber({ pick, below, times, odds }) {
  const run = () => pick(['999999999', '000000000', '1', '5', String(below(1e9)), String(below(1e9))]);
  return `${odds(0.3) ? '-' : ''}${times(1, 4, run).join('')}.${times(0, 4, run).join('')}`;
}

// prettier-ignore
const ODD_DATES = [
  '2027-02-30', '0000-01-01', '0099-01-01', '1447-09-01', '12027-01-01', '3/4/27', '3/4/77', '13/13/2027', '3/4/1027', '3/4/0999', '20270304', '04032027', '4th of March 2027', '1er mars 2027',
  '4 Mrz 2027', '4 MAERZ 2027', 'Sept 4, 2027', '4 Ju 2027', 'Friday 4 March 2027', 'Thurs 4 March 2027', '2027年3月4日', '2027-03', '2027-W09', '2026-W53', '2027-W53', '10:00', '2027-03-04T10:00', 'soon',
];
// prettier-ignore
const DATE_STYLES = [{}, { dateStyle: 'short' }, { dateStyle: 'medium' }, { dateStyle: 'long' }, { dateStyle: 'full' }];

const dayNear = ({ below, odds }) => new Date(Date.UTC(2027, 2, odds(0.7) ? below(20) - 8 : below(9000) - 8000));

export const isoDate = (chance) => dayNear(chance).toISOString().slice(0, 10);

export function dateText(chance, locale) {
  if (chance.odds(0.2)) return chance.pick(ODD_DATES);
  if (chance.odds(0.3)) return isoDate(chance);
  return dayNear(chance).toLocaleDateString(locale, { ...chance.pick(DATE_STYLES), timeZone: 'UTC' });
}

export const MOMENTS = {
  time: ['09:00', '09:15', '09:07:30', '23:30', '05:59:59.5', '24:00'],
  month: ['2027-01', '2027-03', '2026-12', '2027-13'],
  week: ['2027-W01', '2027-W10', '2027-W11', '2026-W53', '2027-W53'],
  'datetime-local': ['2027-03-04T10:00', '2027-03-04T10:30', '2027-03-01T08:10:05', '2027-03-04 10:00'],
  color: ['#00ff00', '#FFF', 'red'],
};
