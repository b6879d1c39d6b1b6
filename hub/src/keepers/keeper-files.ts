// Keepers kept as files: `keepers/meadow.json` is a config.
import { ConfigFolder, FileMistake } from '../config-folder.ts';
import { isName, NAME_RULE } from '../names.ts';
import { mistakesIn, type KeeperLibrary } from './library.ts';

export function keeperFolder(config: string, keepers: KeeperLibrary, log: (line: string) => void): ConfigFolder {
  return new ConfigFolder(config, log, {
    folderName: 'keepers',
    endings: /\.json$/i,

    async take(name, [file = '', duplicate], folder) {
      if (duplicate) throw new FileMistake(duplicate, [`Another file has the same name, “${name}”.`]);
      if (!isName(name)) throw new FileMistake(file, [NAME_RULE]);
      const input = await folder.readJson(file);
      const mistakes = mistakesIn(input);
      if (mistakes.length > 0) throw new FileMistake(file, mistakes);

      const design = { source: 'file', input, markup: '' } as const;
      if (await keepers.create(name, design)) return;
      const keeper = (await keepers.find(name))!;
      if (keeper.source === 'admin') {
        throw new FileMistake(file, [`A keeper called “${name}” was made in the admin pages. Rename this file.`]);
      }
      await keepers.save(keeper, design);
    },

    async closeMissing(filesByName) {
      for (const keeper of await keepers.all()) {
        const isGone = keeper.source === 'file' && !filesByName.has(keeper.name);
        if (isGone) await keepers.save(keeper, { ...keeper, source: 'removed' });
      }
    },
  });
}
