// Runs in the page. Every library gets the same form, the same actions and the same proof that it did the work.
const channel = new MessageChannel();
const nextTask = () => new Promise((resolve) => channel.port2.postMessage(void (channel.port1.onmessage = resolve)));
const layOut = () => document.body.offsetHeight;
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Lets microtasks run, then tasks, until the library has done it. */
async function done(condition) {
  for (let turns = 0; !condition(); turns++) {
    if (turns > 100_000) throw new Error(`Never happened: ${condition}`);
    await (turns < 200 ? null : nextTask());
  }
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function mountAndSubmit(library, size) {
  const { field, form = (content) => `<form novalidate>${content}</form>`, messages } = library;
  const html = form(`${Array.from({ length: size }, (_, at) => field(`f${at}`)).join('')}<button>Send</button>`);
  const box = document.body.appendChild(document.createElement('div'));
  box.addEventListener('submit', (event) => event.preventDefault());

  const mount = await timed(async () => {
    box.innerHTML = html;
    await library.start(box);
    layOut();
  });
  const submit = await timed(async () => {
    box.querySelector('button').click();
    while (box.querySelectorAll(messages).length < size) await nextTask();
    // Lit draws in microtasks, and what it draws must be laid out too.
    for (let turns = 0; turns < 10; turns++) await null;
    layOut();
  });
  return { mount, submit };
}

/** Types and deletes one letter in the first field, so that its message changes each time. Gives ms for each key. */
export async function keystrokes({ messages, textOf = (message) => message.textContent }, withLayout) {
  const input = document.querySelector('input');
  const holder = input.closest('form > *');
  const shown = () => {
    const message = holder.querySelector(messages);
    return message ? textOf(message) : '';
  };
  input.focus();
  await nextTask();

  let keys = 0;
  const start = performance.now();
  for (; keys < 4 || (keys < 2000 && performance.now() - start < 150); keys++) {
    const before = shown();
    const key = { bubbles: true, composed: true, key: input.value ? 'Backspace' : 'a' };
    input.dispatchEvent(new KeyboardEvent('keydown', key));
    setValue.call(input, input.value ? '' : 'a');
    input.dispatchEvent(new InputEvent('input', key));
    input.dispatchEvent(new KeyboardEvent('keyup', key));
    await done(() => shown() && shown() !== before);
    if (withLayout) layOut();
  }
  return (performance.now() - start) / keys;
}
