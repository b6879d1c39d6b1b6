import { raw, normalizeKey, ConfigChecker, placeOfKey } from './config-checker.ts';
import * as read from './config-values.ts';
import { fail, type Reader } from './config-values.ts';
import { CARE_ACTIONS, DEFAULT_CONFIG, MAX_PETS, named } from './config.ts';
import type { Animal, Config, Item, Need, Rules, Species } from './config.ts';
import { BUILT_IN_MOTIONS } from './motions.ts';
import type { Move } from './path.ts';

type Amounts = 'startMoney' | 'allowance' | 'carePay' | 'dailyCarePay' | 'resale' | 'maxPets';
type Switches = 'simulation' | 'death' | 'scoring' | 'guests';

/** A config as a site writes it. Whatever is left out falls back to the default. */
export interface ConfigInput extends Partial<Pick<Config, Amounts | Switches>> {
  rules?: Partial<Omit<Rules, 'needs' | 'actions'>> & {
    needs?: { [Action in keyof Rules['needs']]?: Partial<Need> };
    actions?: { [Action in keyof Rules['actions']]?: { happiness?: number; text?: string } };
  };
  species?: (Partial<Omit<Species, 'namesMotion'>> & { name: string })[];
  items?: (Partial<Item> & Pick<Item, 'name' | 'type'>)[];
  motions?: Record<string, string>;
  animals?: (Omit<Animal, 'spot'> & { x?: number; y?: number; moves?: string })[];
  labels?: Record<string, string>;
  keepDefaults?: boolean;
}

const happiness = read.number(-100, 100);
const amount = read.number(0);
const side = read.number(1, 2000);

function readRules(checker: ConfigChecker, value: unknown): Rules {
  const byAction = <Value>(reader: Reader<Value>) => checker.map(reader, read.oneOf(CARE_ACTIONS));
  const need = checker.object({ everyDays: amount, decay: amount });
  const readers = checker.object({
    startHappiness: read.number(0, 100),
    needs: byAction((each, place) => ({ everyDays: 1, decay: 1, ...need(each, place) })),
    actions: byAction(checker.object({ happiness, text: read.text })),
    careCooldownHours: amount,
    miserableDays: read.number(1),
    maxAwayDays: read.number(0, 36_500),
    scoreWeight: amount,
    daysPerYear: read.number(1),
    droppingHours: amount,
    maxDroppings: read.number(0, 20),
  });
  const { needs, actions, ...numbers } = checker.attempt(readers, value, 'rules') ?? {};
  const rules = structuredClone(DEFAULT_CONFIG.rules);
  for (const action of CARE_ACTIONS) Object.assign(rules.actions[action], actions?.get(action));
  return { ...rules, ...numbers, needs: needs ? Object.fromEntries(needs) : rules.needs };
}

function speciesReader(checker: ConfigChecker, motion: Reader<string>): Reader<Species> {
  const fields = checker.object({
    name: read.key,
    src: read.address,
    srcWalk: read.address,
    srcHappy: read.address,
    srcSad: read.address,
    price: amount,
    width: side,
    height: side,
    lifespanYears: read.number(0.001),
    motion,
    frames: read.number(1, 200),
    frameMs: read.number(10, 60_000),
    facing: read.oneOf(['left', 'right'] as const),
    pixelated: read.flag,
  });
  return (value, place) => {
    const given = fields(value, place);
    const name = given.name ?? fail('it needs a name');
    const builtIn = given.src ? undefined : named(DEFAULT_CONFIG.species, name);
    // A `src` that was given but is wrong has been reported already.
    const hasSrc = Object.keys(value!).map(normalizeKey).includes('src');
    if (!builtIn && !hasSrc) checker.report(place, 'it needs a picture in src');
    const namesMotion = given.motion ? { namesMotion: true } : {};
    return { price: 40, lifespanYears: 12, motion: 'wander', ...builtIn, ...given, ...namesMotion, name };
  };
}

function itemReader(checker: ConfigChecker): Reader<Item | undefined> {
  const type = read.oneOf(['food', 'toy', 'soap', 'brush', 'decor']);
  const fields = checker.object({
    name: read.key,
    type: raw,
    price: amount,
    happiness,
    text: read.text,
    src: read.address,
  });
  return (value, place) => {
    const given = fields(value, place);
    const name = given.name ?? fail('it needs a name');
    const builtIn = named(DEFAULT_CONFIG.items, name);
    const kind = checker.attempt(type, given.type ?? builtIn?.type ?? '', placeOfKey(place, 'type'));
    if (!kind) return undefined;
    return { price: 5, happiness: 5, ...builtIn, ...given, name, type: kind };
  };
}

function animalReader(checker: ConfigChecker, species: Species[], motion: Reader<string>): Reader<Animal | undefined> {
  const coordinate = read.number(-100_000, 100_000);
  const moves = (value: unknown) =>
    read
      .moves(value)
      .flatMap(({ dx, dy, ms }) => [dx, dy, ms])
      .join(' ');
  const fields = checker.object({
    name: read.name,
    species: raw,
    sex: read.sex,
    x: coordinate,
    y: coordinate,
    motion,
    moves,
  });
  const kinds = read.oneOf(species.map(({ name }) => name));
  return (value, place) => {
    const { x, y, moves, ...given } = fields(value, place);
    const kind = checker.attempt(kinds, given.species ?? species[0]!.name, placeOfKey(place, 'species'));
    if (!kind) return undefined;
    const spot = x === undefined && y === undefined ? undefined : { x: x ?? 0, y: y ?? 0 };
    return { ...given, species: kind, spot, motion: moves ?? given.motion };
  };
}

/** The site's entries, after the built-in ones if those are kept. Of two with one name, the later wins. */
function catalogue<Entry extends { name: string }>(
  builtIn: Entry[],
  own: Entry[] | undefined,
  keepBuiltIn = false,
): Entry[] {
  if (!own) return [...builtIn];
  const entries = keepBuiltIn ? [...builtIn, ...own] : own;
  return [...new Map(entries.map((entry) => [entry.name, entry])).values()];
}

/** Checks a site's config. Each mistake is listed in `problems`, with its place, and the default is used instead. */
export function readConfig(input: unknown): { config: Config; problems: string[] } {
  const checker = new ConfigChecker();
  const sections = checker.object({
    startMoney: amount,
    allowance: amount,
    carePay: amount,
    resale: read.number(0, 1),
    rules: raw,
    species: raw,
    items: raw,
    motions: checker.map(read.moves),
    animals: raw,
    labels: checker.map(read.text),
    keepDefaults: read.flag,
    simulation: read.flag,
    death: read.flag,
    scoring: read.flag,
    maxPets: (value) => Math.floor(read.number(1, MAX_PETS)(value)),
    dailyCarePay: amount,
    guests: read.flag,
  });
  const { keepDefaults, ...given } = checker.attempt(sections, input, '') ?? {};
  const motions = given.motions ?? new Map<string, Move[]>();
  const motion = read.oneOf([...new Set([...motions.keys(), ...BUILT_IN_MOTIONS])]);
  const ownSpecies = checker.list(speciesReader(checker, motion), given.species, 'species');
  const species = catalogue(DEFAULT_CONFIG.species, ownSpecies?.length ? ownSpecies : undefined, keepDefaults);
  const config = {
    ...DEFAULT_CONFIG,
    ...given,
    rules: readRules(checker, given.rules),
    species,
    items: catalogue(DEFAULT_CONFIG.items, checker.list(itemReader(checker), given.items, 'items'), keepDefaults),
    animals: checker.list(animalReader(checker, species, motion), given.animals, 'animals') ?? [
      { species: (ownSpecies?.[0] ?? species[0]!).name },
    ],
  };
  return { config, problems: checker.problems };
}
