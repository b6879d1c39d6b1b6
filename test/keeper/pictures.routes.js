const picture = (width, height) => (context) => {
  context.type = 'image/svg+xml';
  context.body = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="M0 0h${width}v${height}H0z" fill="teal"/></svg>`;
};

const answer = (status, body) => (context) => Object.assign(context, { status, body });

export default {
  '/keeper/block.svg': picture(40, 20),
  '/keeper/strip.svg': picture(160, 20),
  '/keeper/broken.png': answer(200, 'not a picture'),
  '/keeper/config.json': answer(200, '\uFEFF{"startMoney": 7, "animals": [{"name": "Fetched", "species": "fox"}]}'),
  '/keeper/cut.json': answer(200, '{"startMoney": '),
};
