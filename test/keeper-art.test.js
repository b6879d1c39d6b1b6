import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import * as icons from '../src/keeper/art/icons.ts';
import { backgroundArt, loadItemArt } from '../src/keeper/art/index.ts';
import * as marks from '../src/keeper/art/marks.ts';
import { BUILT_IN_SPECIES } from '../src/keeper/core/species.ts';
import { mount } from './support/page.js';

/** How far a curve's edge may be from where it was measured, in viewBox units. */
const TOLERANCE = 0.5;

const POSES = [
  'idle',
  'walk',
  'stride',
  'happy',
  'sad',
  'sit',
  'stretch',
  'sleep',
  'held',
  'greet',
  'wave',
  'eat',
  'chew',
  'carry',
  'trot',
];

/** Puts a picture on the page, one px to a unit, and gives its `<svg>`. */
async function show({ width, height, picture }) {
  const box = await mount('');
  render(html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}">${picture}</svg>`, box);
  const svg = box.querySelector('svg');
  const tags = new Set([...svg.querySelectorAll('*')].map((element) => element.localName));
  expect([...tags]).to.have.members(['g', 'path']);
  expect(svg.querySelector('[id], [style], [class]')).to.equal(null);
  expect(svg.outerHTML).not.to.match(/url\(|NaN|undefined/);
  return svg;
}

const pointsByOutline = new Map();

/** Points along a path. Finding them is slow, and poses share most of their paths. */
function pointsOn(path) {
  const outline = path.getAttribute('d');
  if (!pointsByOutline.has(outline)) {
    const steps = Math.min(Math.ceil(path.getTotalLength() / 2), 80) + 1;
    const gap = path.getTotalLength() / steps;
    pointsByOutline.set(
      outline,
      Array.from({ length: steps + 1 }, (_, i) => path.getPointAtLength(i * gap)),
    );
  }
  return pointsByOutline.get(outline);
}

/** The room between the paint, outlines included, and each edge of the viewBox. */
function margins(svg) {
  const { width, height } = svg.viewBox.baseVal;
  const room = { left: width, top: height, right: width, bottom: height };
  for (const path of svg.querySelectorAll('path')) {
    const { stroke, strokeWidth } = getComputedStyle(path);
    const reach = stroke === 'none' ? 0 : parseFloat(strokeWidth) / 2;
    const matrix = path.getCTM();
    for (const point of pointsOn(path)) {
      const { x, y } = point.matrixTransform(matrix);
      room.left = Math.min(room.left, x - reach);
      room.top = Math.min(room.top, y - reach);
      room.right = Math.min(room.right, width - x - reach);
      room.bottom = Math.min(room.bottom, height - y - reach);
    }
  }
  return room;
}

function expectInside(room, name) {
  for (const [side, margin] of Object.entries(room)) expect(margin, `${name}, ${side}`).to.be.at.least(-TOLERANCE);
}

const outlines = (svg) => [...svg.querySelectorAll('path')].map((path) => path.getAttribute('d')).join();

describe('keeper art', () => {
  for (const [name, species] of Object.entries(BUILT_IN_SPECIES)) {
    it(`draws the ${name} in every pose, each different, standing in a tight box`, async () => {
      const { poses, width, height } = (await species.load()).art;
      expect(poses).to.have.keys(POSES);
      const looks = new Set();
      const rooms = [];
      for (const [pose, picture] of Object.entries(poses)) {
        const svg = await show({ width, height, picture });
        const room = margins(svg);
        expectInside(room, pose);
        expect(room.bottom, `${pose}, under the feet`).to.be.below(1);
        expect(svg.querySelectorAll('*').length, `${pose}, elements`).to.be.at.most(55);
        looks.add(svg.innerHTML);
        rooms.push(room);
      }
      expect(looks.size).to.equal(POSES.length);
      for (const side of ['left', 'top', 'right'])
        expect(Math.min(...rooms.map((room) => room[side])), side).to.be.below(3);
    });
  }

  for (const name of ['meadow', 'beach', 'forest', 'snow', 'night', 'room']) {
    it(`fills the whole field with the ${name}`, async () => {
      const background = await backgroundArt[name]();
      const { x, y, width, height } = (await show(background)).querySelector('path').getBBox();
      expect([x, y, width, height]).to.eql([0, 0, background.width, background.height]);
    });
  }

  for (const [kind, load] of Object.entries({
    item: loadItemArt,
    mark: () => marks,
    icon: () => icons,
  })) {
    it(`keeps every ${kind} inside its box, and filling most of it`, async () => {
      for (const [name, drawing] of Object.entries(await load())) {
        const room = margins(await show(drawing));
        expectInside(room, name);
        expect(room.left + room.right, name).to.be.below(drawing.width / 2);
      }
    });
  }

  it('has a picture of its own for every item, and one for each type', async () => {
    const { food, toy, decor, ...named } = await loadItemArt();
    for (const drawing of [food, toy, decor]) expect(drawing).to.have.property('picture');
    const looks = new Set();
    for (const drawing of Object.values(named)) looks.add(outlines(await show(drawing)));
    expect(looks.size).to.equal(18);
  });

  it('draws icons in the colour of the text', async () => {
    for (const [name, icon] of Object.entries(icons)) {
      const svg = await show(icon);
      svg.parentElement.style.color = 'rgb(1, 2, 3)';
      expect(getComputedStyle(svg.querySelector('path')).stroke, name).to.equal('rgb(1, 2, 3)');
    }
  });
});
