// The messages that a visitor gets about a post, by language. The plugin uses the same texts as the hub.
import { english } from '../../../../hub/src/receive/words/english.ts';
import { TRANSLATIONS } from '../../../../hub/src/receive/words/say.ts';

export default { en: english, ...Object.fromEntries(TRANSLATIONS) };
