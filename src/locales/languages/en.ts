// The messages of the rules and datatypes. The labels of a form's parts come with those parts.
import amounts from '../../core/datatypes/amounts/english.ts';
import codes from '../../core/datatypes/codes/english.ts';
import dates from '../../core/datatypes/dates/english.ts';
import phone from '../../core/datatypes/phone/english.ts';
import common from '../../core/english.ts';
import markup from '../../core/markup/english.ts';
import rowTitles from '../../core/row-titles/english.ts';
import datesRules from '../../core/rules/dates/english.ts';
import filesRules from '../../core/rules/files/english.ts';
import measuredRules from '../../core/rules/measured/english.ts';
import nativeRules from '../../core/rules/native/english.ts';
import remoteRules from '../../core/rules/remote/english.ts';
import schemaRules from '../../core/rules/schema/english.ts';
import strengthRules from '../../core/rules/strength/english.ts';
import textRules from '../../core/rules/text/english.ts';
import type { Catalogue } from '../../core/messages.ts';
import { supplyLanguage } from '../catalogue.ts';

const messages: Catalogue = {
  ...amounts,
  ...codes,
  ...dates,
  ...phone,
  ...common,
  ...markup,
  ...rowTitles,
  ...datesRules,
  ...filesRules,
  ...measuredRules,
  ...nativeRules,
  ...remoteRules,
  ...schemaRules,
  ...strengthRules,
  ...textRules,
};

supplyLanguage('en', messages);

export default messages;
