import { ACTION_SHAPES, readAction } from './action-shapes.ts';
import { decorate, place, putAway, restyle, setBackground, setOptions, store } from './arranging.ts';
import { buy, care, clean } from './care.ts';
import { readCode } from './codes.ts';
import { MAX_BYTES, type Config } from './config.ts';
import { adopt, giveUp, redeem, rename } from './ownership.ts';
import { writeSave } from './save-format.ts';
import type { Save } from './save.ts';
import { visit, type Step } from './simulation.ts';
import { Turn } from './turn.ts';

function importSave(turn: Turn, { code }: { code: string }): void {
  const { state, events } = visit(readCode('SAVE', code, turn.config), turn.config, turn.state.at);
  turn.state = { ...state, writers: turn.state.writers };
  // What happened in the replaced game no longer matters.
  turn.events = events;
}

/** The keys are public, and are stored with actions that wait for a server. */
const ACTIONS = {
  adopt,
  rename,
  part: giveUp,
  redeem,
  buy,
  care,
  clean,
  place,
  store,
  decorate,
  putAway,
  restyle,
  setBackground,
  setOptions,
  importSave,
};

type Actions = typeof ACTIONS;

/** Something that the visitor does. It is plain data, so it can wait offline and be replayed. */
export type Action = { [Type in keyof Actions]: { type: Type } & Parameters<Actions[Type]>[1] }[keyof Actions];

/** Lets time pass until `now`, then takes the action. Throws a Refusal if it is malformed or not allowed. */
export function act(save: Save, config: Config, given: Action, now: number): Step {
  const action: Action = readAction(ACTION_SHAPES, given, config);
  const turn = new Turn(visit(save, config, now), config);
  // TypeScript cannot see that the handler and the action have the same `type`.
  const handle = ACTIONS[action.type] as (turn: Turn, action: Action) => void;
  handle(turn, action);
  return finish(turn);
}

/** The result of a turn, unless the save has grown too large to be read again. */
export function finish(turn: Turn): Step {
  if (new TextEncoder().encode(writeSave(turn.state)).length > MAX_BYTES) turn.refuse('saveFull', { size: '2 MB' });
  return { state: turn.state, events: turn.events };
}
