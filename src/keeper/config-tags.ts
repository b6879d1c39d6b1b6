// The child tags of <pet-keeper>. It reads them as data, so no script defines them; these declarations feed the manifest.

/**
 * A kind of pet. Your species replace the built-in ones, unless the keeper has `keep-defaults`.
 *
 * @tag pet-species
 * @attr {string} name - What the shop calls it. A built-in name with no `src` keeps our pictures.
 * @attr {string} src - The address of its picture.
 * @attr {string} src-walk - Its picture while it moves.
 * @attr {string} src-happy - Its picture when it is cared for, or very happy.
 * @attr {string} src-sad - Its picture when it is unhappy.
 * @attr {number} frames - How many frames the longest picture has, as a horizontal strip.
 * @attr {number} frame-ms - How long each frame shows.
 * @attr {'left' | 'right'} facing - Which way the pictures look.
 * @attr {boolean} pixelated - Scales the pictures without blurring.
 * @attr {number} width - Its width in px.
 * @attr {number} height - Its height in px.
 * @attr {number} price - What it costs.
 * @attr {number} lifespan-years - The age at which it dies.
 * @attr {string} motion - The name of its motion.
 */
export declare class PetSpecies extends HTMLElement {}

/**
 * A way to move, which species and pets take by name.
 *
 * @tag pet-motion
 * @attr {string} name - The motion's name.
 * @attr {string} moves - A list of `dx dy ms` triples. The tag's text will do as well.
 */
export declare class PetMotion extends HTMLElement {}

/**
 * A thing in the shop. Its text is the sentence shown when it is used.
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
 * @attr {string} name - Its name. Without one, it asks for one.
 * @attr {string} species - The name of its species. The default is the first.
 * @attr {'female' | 'male'} sex - Its sex, which picks its pronouns.
 * @attr {number} x - How many px its left edge is from the field's.
 * @attr {number} y - How many px its top edge is from the field's.
 * @attr {string} motion - The name of its motion.
 * @attr {string} moves - A motion of its own, as `dx dy ms` triples.
 */
export declare class PetAnimal extends HTMLElement {}

/**
 * The numbers of the game.
 *
 * @tag pet-rules
 * @attr {number} start-money - A new visitor's money.
 * @attr {number} allowance - The money that comes each day.
 * @attr {number} care-pay - The money that an act of care earns.
 * @attr {number} resale - The share of its price that a pet sells for, from 0 to 1.
 * @attr {number} start-happiness - A new pet's happiness, from 0 to 100.
 * @attr {number} care-cooldown-hours - How long until the same care adds happiness and pays again.
 * @attr {number} miserable-days - How many days a pet survives at no happiness.
 * @attr {number} max-away-days - The most days that an absence counts as.
 * @attr {number} score-weight - What the death of a wholly happy pet scores.
 * @attr {number} days-per-year - How many days make a year of a pet's life.
 * @attr {number} dropping-hours - The time between a pet's droppings.
 * @attr {number} max-droppings - The most droppings that a pet leaves.
 */
export declare class PetRules extends HTMLElement {}

/**
 * Care that pets need. Your needs replace the default ones.
 *
 * @tag pet-need
 * @attr {'feed' | 'wash' | 'brush' | 'pet' | 'play'} name - The action that meets it.
 * @attr {number} every-days - How often a pet asks for it.
 * @attr {number} decay - The happiness that it costs each day while overdue, times the days since it was met.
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
 * Replaces words that visitors see with its text.
 *
 * @tag pet-label
 * @attr {string} name - The key of the label.
 */
export declare class PetLabel extends HTMLElement {}
