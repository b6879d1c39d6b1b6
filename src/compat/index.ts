import './custom-rules.ts';

export { fromBootstrapValidator } from './bootstrap-validator.ts';
export { fromDrip } from './drip.ts';
export { fromElementRule } from './element-rule.ts';
export { fromFormValidation } from './form-validation.ts';
export { fromFormZ } from './formz.ts';
