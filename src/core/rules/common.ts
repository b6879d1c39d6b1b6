// The rules that come with every form, and the names of those that load when first used.
import { supplyOnDemand, supplyRules } from '../registry.ts';
import { max, min, range } from './bounds.ts';
import { checked } from './checked.ts';
import { email } from './email.ts';
import { equal } from './equal.ts';
import { length, maxLength, minLength } from './length.ts';
import { integer, number } from './number.ts';
import { pattern } from './pattern.ts';
import { required } from './required.ts';

supplyRules(
  { required, integer, number, min, max, range, length, minLength, maxLength, pattern, email, equal, checked },
  { notEmpty: 'required', selected: 'required', real: 'number' },
  true,
);

export const families = () => import('../families.ts');

supplyOnDemand(
  'rules',
  'step url date after before min:date max:date range:date digits digitsBetween alpha alphanumeric plaintext noHtml numeric oneOf different password strength fileSize fileType files remote exclusiveMinimum exclusiveMaximum uniqueItems zip phone postal ssn cpf cnpj iban card',
  families,
);
supplyOnDemand(
  'datatypes',
  'integer decimal currency percent date email phone postal ssn cpf cnpj iban card',
  families,
);
