// What a visitor does with each form, and what must then be on the screen. See probe.js for the shape of a screen.
//
// A step clicks on `click`, chooses `file` if it has one, and presses `keys`. Its `result` must not be shown before
// the step, and must be shown after it. `untimed` leaves out the wait for a result that depends on something else.

const TAB = 'Tab';

function wordsFor(library) {
  const within = (name, selector) => `${library.field(name)} :is(${selector})`;
  const control = (name) => within(name, 'input, select, textarea');
  const message = (name) => ({ selector: within(name, library.message), text: '\\S' });
  return {
    within,
    control,
    message,
    noMessage: (name) => ({ ...message(name), count: 0 }),
    shown: (name) => ({ selector: library.field(name) }),
    hidden: (name) => ({ selector: library.field(name), count: 0 }),
    value: (name, text) => ({ selector: control(name), text }),
    total: (amount) => ({ selector: within('total', library.sum), text: `^\\$${amount}$` }),
  };
}

function order(library) {
  const { within, control, message, noMessage, shown, hidden, total } = wordsFor(library);
  const delivery = within('deliver', library.box);
  return {
    arrival: {
      form: [{ selector: control('email') }],
      ready: [total('0.00'), hidden('street'), { selector: library.add }],
      click: delivery,
      answer: [total('4.95'), shown('street')],
    },
    steps: [
      { name: 'choose a ticket', keys: [TAB, 'ArrowDown'], click: 'h1', result: [total('19.99')] },
      { name: 'type a quantity', keys: [TAB, 'End', '2'], result: [total('239.88')] },
      { name: 'add a row', click: library.add, result: [{ selector: control('qty'), count: 2 }] },
      { name: 'type a wrong email', click: control('email'), keys: [...'jo', TAB], result: [message('email')] },
      { name: 'fix the email', click: control('email'), keys: [...'@b.org', TAB], result: [noMessage('email')] },
      {
        name: 'type a discount code',
        click: control('code'),
        keys: [...'SPRING10', TAB],
        result: [total('215.89')],
        untimed: true,
      },
      { name: 'ask for delivery', click: delivery, result: [total('220.84'), shown('street')] },
      { name: 'submit, and fail', click: library.submit, result: ['ticket', 'street', 'city', 'zip'].map(message) },
      { name: 'fix the city', click: control('city'), keys: [...'Hull', TAB], result: [noMessage('city')] },
    ],
  };
}

function application(library) {
  const { within, control, message, noMessage, shown, hidden, value } = wordsFor(library);
  const { next } = library;
  const messages = ['name', 'email', 'born'].map(message);
  return {
    arrival: {
      form: [{ selector: control('email') }],
      ready: [shown('email'), hidden('size'), { selector: next }],
      click: next,
      answer: messages,
    },
    steps: [
      { name: 'press Next, and fail', click: next, result: messages },
      { name: 'fix the name', click: control('name'), keys: [...'Jo Li', TAB], result: [noMessage('name')] },
      { name: 'fix the email', click: control('email'), keys: [...'jo@b.org', TAB], result: [noMessage('email')] },
      {
        name: 'fix the date',
        click: control('born'),
        keys: [...'27', TAB, '3', TAB, ...'1985', TAB],
        result: [noMessage('born')],
      },
      { name: 'go to step 2', click: next, result: [shown('size'), hidden('email')] },
      { name: 'choose a size', click: within('size', library.box), result: [{ selector: within('size', ':checked') }] },
      { name: 'type the plans', click: control('plans'), keys: [...'Beans'], result: [value('plans', 'Beans')] },
      { name: 'add a row', click: library.add, result: [shown('gardener')] },
      { name: 'type in the row', click: control('gardener'), keys: [...'Al'], result: [value('gardener', 'Al')] },
      { name: 'go to step 3', click: next, result: [shown('proof'), hidden('size')] },
      {
        name: 'choose a file',
        click: within('proof', library.browse),
        file: 'demo/pages/icon.svg',
        result: [library.chosenFile],
        untimed: true,
      },
      { name: 'go to the review', click: next, result: [{ selector: library.review, text: 'Jo Li[^]*Beans' }] },
      { name: 'submit, and fail', click: library.submit, result: [message('declaration')] },
    ],
  };
}

export const SCENARIOS = { order, application };
