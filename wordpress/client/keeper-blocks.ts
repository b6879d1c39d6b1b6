// The editor's side of the two blocks. The rest of each is in its block.json.
import { GameBlock } from './keepers/game-block.ts';
import { PetsBlock } from './keepers/pets-block.ts';

wp.blocks.registerBlockType('fieldkeeper/keeper', { edit: GameBlock, save: () => null });
wp.blocks.registerBlockType('fieldkeeper/pets', { edit: PetsBlock, save: () => null });
