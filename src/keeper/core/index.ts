export { act, type Action } from './actions.ts';
export type { Animal, CareAction, Config, Item, Rules, Sex, Species } from './config.ts';
export { parseMoves, positionAt, type MoveList } from './moves.ts';
export type { Move, Point } from './path.ts';
export { readConfig, type ConfigInput } from './read-config.ts';
export { Refusal } from './refusal.ts';
export { readSave, SaveError, writeSave } from './save-format.ts';
export { newGame, type Pet, type Save } from './save.ts';
export { advance, needsOf, scoreOf, statusOf, visit, type GameEvent, type Status, type Step } from './simulation.ts';
