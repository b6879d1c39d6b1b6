// What a visitor is told about a post, by language. The plugin says it in the hub's words.
import { english } from '../../../../hub/src/receive/words/english.ts';
import { TRANSLATIONS } from '../../../../hub/src/receive/words/say.ts';

export default { en: english, ...Object.fromEntries(TRANSLATIONS) };
