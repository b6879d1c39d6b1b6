// The tables of the visit benchmark. `results` maps each library's name to its rounds, as measure.js gives them.
import { figure, median, printTable } from '../figures.js';

const slowest = (steps, time) => steps && Math.max(...steps.map((step) => step[time] ?? 0));
const whole = (number) => Math.round(number).toLocaleString('en');
const score = (number) => number.toFixed(3);

/** Each column's heading, its value in one round, and how that is written. */
const COLUMNS = [
  ['Gzip bytes', ({ requests }) => requests.reduce((sum, { bytes }) => sum + bytes, 0), whole],
  ['Requests', ({ requests }) => requests.length, whole],
  ['First paint, ms', ({ arrival }) => arrival?.painted, whole],
  ['Looks ready, ms', ({ arrival }) => arrival?.looksReady, whole],
  ['Works, ms', ({ arrival }) => arrival?.works, whole],
  ['Layout shift, desktop', ({ desktop }) => desktop.shift, score],
  ['Layout shift, phone', ({ phone }) => phone?.shift, score],
  ['Slowest input to paint, ms', ({ steps }) => slowest(steps, 'toPaint'), figure],
  ['By Event Timing, ms', ({ steps }) => slowest(steps, 'eventTiming'), whole],
  ['Slowest input to result, ms', ({ steps }) => slowest(steps, 'toResult'), figure],
];

function cell(rounds, pick, write) {
  const values = rounds.map(pick);
  return values.includes(undefined) ? '–' : write(median(values));
}

export function printSummary(form, results) {
  printTable(
    [`The ${form} form`, ...COLUMNS.map(([heading]) => heading)],
    [...results].map(([name, rounds]) => [name, ...COLUMNS.map(([, pick, write]) => cell(rounds, pick, write))]),
  );
}

function printRequests(title, { requests, laterRequests }) {
  const row = ({ url, start, end, bytes }, when) => [
    new URL(url).pathname,
    when,
    ...[start, end, bytes].map((number) => (number === undefined ? '–' : whole(number))),
  ];
  printTable(
    [`${title}: requests`, 'While', 'Start, ms', 'End, ms', 'Bytes'],
    [...requests.map((each) => row(each, 'loading')), ...laterRequests.map((each) => row(each, 'filling in'))],
  );
}

function printShifts(title, round) {
  for (const viewport of ['desktop', 'phone']) {
    for (const { startTime, value, sources } of round[viewport]?.shifts ?? []) {
      console.log(`${title}, ${viewport}: a shift of ${value.toFixed(4)} at ${whole(startTime)} ms`);
      console.log(sources.map((source) => `  ${source}\n`).join(''));
    }
  }
}

function printSteps(form, results) {
  const [[{ steps }]] = results.values();
  if (!steps) return;
  const timesOf = (rounds, index) =>
    ['toPaint', 'eventTiming', 'toResult'].map((time) => cell(rounds, (round) => round.steps[index][time], whole));
  printTable(
    [`The ${form} form: ms to paint / by Event Timing / to result`, ...results.keys()],
    steps.map(({ name }, index) => [name, ...[...results.values()].map((each) => timesOf(each, index).join(' / '))]),
  );
}

/** The last round's requests and layout shifts, and the median times of each step. */
export function printDetails(form, results) {
  for (const [name, rounds] of results) {
    printRequests(`${name}, ${form}`, rounds.at(-1));
    printShifts(`${name}, ${form}`, rounds.at(-1));
  }
  printSteps(form, results);
}
