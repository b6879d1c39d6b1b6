// Forms kept as files: `forms/contact.html`, with its settings in `forms/contact.json`.
import { ConfigFolder, FileMistake } from '../config-folder.ts';
import { isName, NAME_RULE } from '../names.ts';
import { inspect } from './compile.ts';
import type { FormLibrary } from './library.ts';
import { readSettings, type Settings } from './settings.ts';

const isJson = (file: string): boolean => /\.json$/i.test(file);

async function settingsIn(folder: ConfigFolder, file: string): Promise<Settings> {
  const result = readSettings(await folder.readJson(file));
  if ('settings' in result) return result.settings;
  const reasons = result.mistakes.map(({ setting, message }) => `${setting ? `“${setting}”` : 'It'} ${message}`);
  throw new FileMistake(file, reasons);
}

export function formFolder(config: string, forms: FormLibrary, log: (line: string) => void): ConfigFolder {
  return new ConfigFolder(config, log, {
    folderName: 'forms',
    endings: /\.(?:html?|json)$/i,
    misplaced: /\.html?$/i,

    async take(name, files, folder) {
      const [htmlFile, ...otherHtml] = files.filter((file) => !isJson(file));
      const [jsonFile, ...otherJson] = files.filter(isJson);
      const duplicate = otherHtml[0] ?? otherJson[0];
      if (!htmlFile) throw new FileMistake(jsonFile!, [`There is no ${name}.html for these settings.`]);
      if (duplicate) throw new FileMistake(duplicate, [`Another file has the same name, “${name}”.`]);
      if (!isName(name)) throw new FileMistake(htmlFile, [NAME_RULE]);

      const html = await folder.readText(htmlFile);
      const { mistakes, skipped, nameless } = inspect(html);
      if (mistakes.length > 0) throw new FileMistake(htmlFile, mistakes);
      const settings = jsonFile ? await settingsIn(folder, jsonFile) : {};
      for (const note of [...nameless, ...skipped]) log(`forms/${htmlFile}: ${note}`);

      if (await forms.create(name, 'file', html, settings)) return;
      const form = (await forms.find(name))!;
      if (form.source === 'admin') {
        throw new FileMistake(htmlFile, [`A form called “${name}” was made in the admin pages. Rename this file.`]);
      }
      await forms.saveHtml(form, html);
      await forms.saveSettings(form, settings);
      await forms.setSource(form, 'file');
    },

    async closeMissing(filesByName) {
      for (const form of await forms.all()) {
        const isGone = filesByName.get(form.name)?.every(isJson) ?? true;
        if (form.source === 'file' && isGone) await forms.setSource(form, 'removed');
      }
    },
  });
}
