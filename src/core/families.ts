// Which module supplies each rule and datatype that loads on demand. rules/common.ts reserves the same names for this one.
import './datatype.ts';
import './numbers.ts';
import { supplyOnDemand } from './registry.ts';

const codes = () => import('./datatypes/codes/index.ts');
const phone = () => import('./datatypes/phone/index.ts');

supplyOnDemand('rules', 'step url', () => import('./rules/native/index.ts'));
supplyOnDemand('rules', 'date after before min:date max:date range:date', () => import('./rules/dates/index.ts'));
supplyOnDemand(
  'rules',
  'digits digitsBetween alpha alphanumeric plaintext noHtml numeric oneOf different password',
  () => import('./rules/text/index.ts'),
);
supplyOnDemand('rules', 'strength', () => import('./rules/strength/index.ts'));
supplyOnDemand('rules', 'fileSize fileType files', () => import('./rules/files/index.ts'));
supplyOnDemand('rules', 'remote', () => import('./rules/remote/index.ts'));
supplyOnDemand('rules', 'exclusiveMinimum exclusiveMaximum uniqueItems', () => import('./rules/schema/index.ts'));
supplyOnDemand('rules', 'zip postal ssn cpf cnpj iban card', codes);
supplyOnDemand('rules', 'phone', phone);

supplyOnDemand('datatypes', 'integer decimal currency percent', () => import('./datatypes/amounts/index.ts'));
supplyOnDemand('datatypes', 'date', () => import('./datatypes/dates/index.ts'));
supplyOnDemand('datatypes', 'email postal ssn cpf cnpj iban card', codes);
supplyOnDemand('datatypes', 'phone', phone);
