// A form's answers as a person reads them, for the review, a mail and a stored record.
import { writtenTypeOf } from '../../../core/definition/definition.ts';
import { labelOfControl } from '../../../core/definition/labels.ts';
import { textOfAnswer } from '../../../core/records/wording.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { isWidgetToken } from '../../controllers/secrets.ts';
import { labelOfOption } from '../../controls.ts';
import { pageOf } from '../../dom.ts';

/** Whether the field is part of the form as it now stands, and is no spam trap or captcha. */
export function isAnswer({ definition, controls, model }: FieldController): boolean {
  if (model.hidden || writtenTypeOf(definition) === 'trap' || isWidgetToken(definition, controls)) return false;
  return controls.some((control) => !control.matches(':disabled'));
}

/** Pass the same `page` for many fields, so that their labels are indexed once. */
export function answerOf({ definition, controls, model, form }: FieldController, page = pageOf(form.root)): string {
  return textOfAnswer(model, () => {
    if (definition.type === 'select') {
      return [...controls[0]!.selectedOptions].filter((option) => option.value).map(labelOfOption);
    }
    return controls.filter(({ checked }) => checked).map((control) => labelOfControl(control, page) || control.value);
  });
}
