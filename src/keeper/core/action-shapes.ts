// What each action must look like. Its handler then decides whether the game allows it.
import * as v from 'valibot';
import type { CareAction, Config } from './config.ts';
import { Refusal } from './refusal.ts';

const MAX_KEY = 200;

/** The messages finish the sentence “‘id’ must be …”. */
export const text = v.string('text');
export const key = v.pipe(text, v.nonEmpty('text that is not empty'), v.maxLength(MAX_KEY, '200 characters at most'));
const flag = v.boolean('true or false');
/** NaN passes here, so that the handler can refuse it with a message meant for a visitor. */
const number = v.union([v.number(), v.nan()], 'a number');
const name = v.pipe(v.union([v.string(), v.number()], 'text'), v.transform(String));
const object = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');
const spot = object({ x: number, y: number });

/** `null` means the same as leaving the value out. */
const optional = <Value>(shape: v.GenericSchema<unknown, Value>) =>
  v.optional(
    v.pipe(
      v.nullable(shape),
      v.transform((value) => value ?? undefined),
    ),
  );

export const ACTION_SHAPES = {
  adopt: object({ id: key, species: text, name: optional(name), sex: optional(text) }),
  rename: object({ id: text, name }),
  part: object({ id: text, how: v.picklist(['sell', 'gift', 'release'], 'sell, gift or release') }),
  redeem: object({ id: key, code: text }),
  buy: object({ item: text }),
  // Any text passes as `action` here. The handler refuses an unknown one, with a message that lists the valid ones.
  care: object({ id: text, action: text as v.GenericSchema<CareAction>, item: optional(text), buy: optional(flag) }),
  clean: object({ id: text, dropping: number }),
  place: object({ id: text, spot }),
  store: object({ id: text }),
  decorate: object({ id: key, item: v.optional(text, ''), spot }),
  putAway: object({ id: text }),
  restyle: object({
    id: text,
    size: optional(object({ width: optional(number), height: optional(number) })),
    motion: optional(text),
  }),
  setBackground: object({ place: key, picture: text, own: optional(flag) }),
  setOptions: object({
    options: object({ sound: v.optional(flag), motion: v.optional(flag), holiday: v.optional(flag) }),
  }),
  importSave: object({ code: v.fallback(text, '') }),
};

type Shapes = Record<string, v.GenericSchema<unknown, object>>;

/** One of the actions in a table of shapes. */
export type ActionIn<Table extends Shapes> = {
  [Type in keyof Table]: { type: Type } & v.InferOutput<Table[Type]>;
}[keyof Table];

function reasonFor(issue: v.BaseIssue<unknown>): string {
  const problem = issue.input === undefined ? 'is missing' : `must be ${issue.message}`;
  return `“${v.getDotPath(issue)}” ${problem}`;
}

/** Gives the action without any key that it should not have, such as a price. Throws the Refusal `badAction`. */
export function readAction<Table extends Shapes>(shapes: Table, input: unknown, config: Config): ActionIn<Table> {
  const refuse = (reason: string): never => {
    throw new Refusal(config, 'badAction', { reason });
  };
  const types = Object.keys(shapes);
  const hasType = v.is(v.object({ type: v.picklist(types) }), input);
  const type = hasType ? input.type : refuse(`“type” must be one of ${types.join(', ')}`);
  const { success, output, issues } = v.safeParse(shapes[type]!, input, { abortEarly: true });
  return success ? ({ ...output, type } as ActionIn<Table>) : refuse(reasonFor(issues[0]));
}
