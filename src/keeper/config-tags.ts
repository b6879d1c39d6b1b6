// The child tags of <pet-keeper>. The keeper reads them as data, so they are never defined as custom elements.
// These declarations exist only to describe them in the manifest.

/**
 * A kind of pet. Your species replace the built-in ones, unless the keeper has `keep-defaults`.
 *
 * @tag pet-species
 * @attr {string} name - What the shop calls it. With the name of a built-in species and no `src`, it has the built-in pictures.
 * @attr {string} src - The address of its picture.
 * @attr {string} src-walk - Its picture while it moves.
 * @attr {string} src-happy - Its picture when it is cared for, or very happy.
 * @attr {string} src-sad - Its picture when it is unhappy.
 * @attr {number} frames - For pictures that are horizontal strips of frames, how many frames the longest strip has.
 * @attr {number} frame-ms - How long each frame shows, in milliseconds.
 * @attr {'left' | 'right'} facing - Which way the animal faces in the pictures.
 * @attr {boolean} pixelated - Scales the pictures without blurring.
 * @attr {number} width - Its width in px.
 * @attr {number} height - Its height in px.
 * @attr {number} price - What it costs.
 * @attr {number} lifespan-years - The age at which it dies.
 * @attr {string} motion - The name of its motion.
 */
export declare class PetSpecies extends HTMLElement {}

/**
 * A named list of moves. A species or a pet uses it by giving its name in `motion`.
 *
 * @tag pet-motion
 * @attr {string} name - The motion's name.
 * @attr {string} moves - A list of `dx dy ms` triples. They can be the tag's text instead.
 */
export declare class PetMotion extends HTMLElement {}

/**
 * An item in the shop. Its text is the sentence shown when it is used.
 *
 * @tag pet-item
 * @attr {string} name - What the shop calls it.
 * @attr {'food' | 'soap' | 'toy' | 'brush' | 'decor'} type - What it is for.
 * @attr {number} price - What it costs.
 * @attr {number} happiness - How much happiness it adds.
 * @attr {string} src - The address of its picture.
 */
export declare class PetItem extends HTMLElement {}

/**
 * A pet that each visitor starts with.
 *
 * @tag pet-animal
 * @attr {string} name - Its name. Without one, the visitor is asked to name it.
 * @attr {string} species - The name of its species. The default is the first.
 * @attr {'female' | 'male'} sex - Its sex, which decides its pronouns.
 * @attr {number} x - Its distance from the left edge of the field, in px.
 * @attr {number} y - Its distance from the top edge of the field, in px.
 * @attr {string} motion - The name of its motion.
 * @attr {string} moves - A motion of its own, as `dx dy ms` triples.
 */
export declare class PetAnimal extends HTMLElement {}

/**
 * The game's rules for money, happiness and time.
 *
 * @tag pet-rules
 * @attr {number} start-money - A new visitor's money.
 * @attr {number} allowance - The money that the visitor gets each day.
 * @attr {number} care-pay - The money that an act of care earns.
 * @attr {number} resale - The share of its price that a pet sells for, from 0 to 1.
 * @attr {number} start-happiness - A new pet's happiness, from 0 to 100.
 * @attr {number} care-cooldown-hours - How many hours must pass before the same care adds happiness and pays again.
 * @attr {number} miserable-days - How many days a pet survives at 0 happiness.
 * @attr {number} max-away-days - The most days that pass in the game while the visitor is away.
 * @attr {number} score-weight - The score for a pet that dies at 100 happiness.
 * @attr {number} days-per-year - How many days make a year of a pet's life.
 * @attr {number} dropping-hours - The hours between a pet's droppings.
 * @attr {number} max-droppings - The most droppings that a pet leaves.
 */
export declare class PetRules extends HTMLElement {}

/**
 * Care that pets need. Your needs replace the default ones.
 *
 * @tag pet-need
 * @attr {'feed' | 'wash' | 'brush' | 'pet' | 'play'} name - The action that meets it.
 * @attr {number} every-days - How many days pass before a pet needs it again.
 * @attr {number} decay - While the need is overdue, the pet loses this much happiness each day, multiplied by the days since the need was last met.
 */
export declare class PetNeed extends HTMLElement {}

/**
 * What an act of care does. Its text is the sentence shown.
 *
 * @tag pet-action
 * @attr {'feed' | 'wash' | 'brush' | 'pet' | 'play'} name - Which action.
 * @attr {number} happiness - How much happiness it adds.
 */
export declare class PetAction extends HTMLElement {}

/**
 * Replaces one of the texts that visitors see. The tag's text is the replacement.
 *
 * @tag pet-label
 * @attr {string} name - The key of the label.
 */
export declare class PetLabel extends HTMLElement {}
