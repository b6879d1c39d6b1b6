/** The words of the ball, the food and picking a pet up. A site replaces any of them by its key. */
export const ALIVE_LABELS = {
  'ball.throw': 'Throw a ball',
  'ball.aim': 'Choose where to throw the ball: click, tap, or use the arrow keys and Enter.',
  'ball.chasing': '{name} runs after the ball.',
  'ball.fetched': '{name} brings the ball back.',
  'food.drop': 'Drop some food',
  'food.aim': 'Choose where to drop the food: click, tap, or use the arrow keys and Enter.',
  'food.coming': '{name} comes over to eat.',
  'food.eaten': '{name} eats the food.',
  'hand.pickUp': 'Pick up a pet',
  'hand.choose': 'Choose a pet to pick up: click, tap, or use the arrow keys and Enter.',
  'hand.aim': 'Choose where to put {name} down: click, tap, or use the arrow keys and Enter.',
  'hand.putDown': 'You put {name} down.',
  'hand.putBack': 'You put {name} back.',
  petsBusy: 'All the pets are busy. Try again in a moment.',
};
