// Toolbar icons, in the colour of the text around them.
import { drawing, line, oval } from './pen.ts';

const icon = (d: string) => drawing(24, 24, line(d, 2, 'currentColor'));

export const shop = icon('M5 8h14l1 12H4zM9 11V6a3 3 0 0 1 6 0v5');
export const ledger = icon('M12 6Q8 3 3 5v14q5-2 9 1q4-3 9-1V5q-5-2-9 1v14');
export const inventory = icon('M3 4h18v5H3zM5 9v11h14V9M10 13h4');
export const play = icon('M12 20C-4 11 6-1 12 7C18-1 28 11 12 20z');
export const looks = icon('M10 6q1 6 7 7q-6 1-7 7q-1-6-7-7q6-1 7-7zM19 3v4m-2-2h4');
export const backgrounds = icon('M3 4h18v16H3zM3 17l6-6 6 6 3-2 3 2M16 9h.1');
export const options = icon(`M3 7h3m6 0h9M3 17h9m6 0h3${oval(9, 7, 3)}${oval(15, 17, 3)}`);
export const pause = icon('M6 5h3v14H6zM15 5h3v14h-3z');
export const resume = icon('M7 4l13 8-13 8z');
export const ball = icon(`${oval(12, 12, 9)}M6 5.5q6 6.5 0 13M18 5.5q-6 6.5 0 13`);
export const bowl = icon(
  'M2 12h20q0 6-6 8v1H8v-1q-6-2-6-8zM5 12a3.5 3.5 0 0 1 3.5-5a3.5 3.5 0 0 1 7 0a3.5 3.5 0 0 1 3.5 5',
);
export const hand = icon(
  'M8 14V5.5a1.5 1.5 0 0 1 3 0V11V4a1.5 1.5 0 0 1 3 0v7V5.5a1.5 1.5 0 0 1 3 0V12V8.5a1.5 1.5 0 0 1 3 0V15q0 7-7 7q-4 0-6-3l-4-6q2-3 5 1',
);
export const back = icon('M11 5l-7 7 7 7M4 12h16');
export const close = icon('M6 6l12 12M18 6L6 18');
export const menu = icon('M4 6h16M4 12h16M4 18h16');
