// Motions with their offsets at chosen times, as [ms, x, y]. The core and the screen are both held to these.
const QUARTER = [
  [28, 4],
  [25, 13],
  [20, 20],
  [13, 25],
  [4, 28],
];
const TURNS = [(x, y) => [x, y], (x, y) => [-y, x], (x, y) => [-x, -y], (x, y) => [y, -x]];

export const MOTIONS = [
  {
    name: 'a square with a pause',
    moves: '100 0 500  0 0 1000  0 100 500  -100 0 500  0 -100 500',
    at: [
      [0, 0, 0],
      [250, 50, 0],
      [1400, 100, 0],
      [1750, 100, 50],
      [2250, 50, 100],
      [3000, 0, 0],
      [3250, 50, 0],
    ],
  },
  {
    name: 'an open path, there and back',
    moves: '200 0 1000  0 50 500',
    at: [
      [500, 100, 0],
      [1250, 200, 25],
      [1500, 200, 50],
      [1750, 200, 25],
      [2500, 100, 0],
      [3000, 0, 0],
      [3500, 100, 0],
    ],
  },
  {
    name: 'moves with commas and line breaks',
    moves: '40,-20,200\r\n40, 20, 200\n-80 0 400\n',
    at: [
      [100, 20, -10],
      [200, 40, -20],
      [400, 80, 0],
      [600, 40, 0],
      [900, 20, -10],
    ],
  },
  {
    name: 'a circle of quick moves, with no drift in an hour',
    moves: TURNS.flatMap((turn) => QUARTER.flatMap((step) => [...turn(...step), 40])).join(' '),
    at: [
      [20, 14, 2],
      [200, 90, 90],
      [400, 0, 180],
      [620, -88, 76],
      [800, 0, 0],
      [3_600_220, 88, 104],
    ],
  },
];
