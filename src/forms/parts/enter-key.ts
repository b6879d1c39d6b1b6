/** Whether the browser would submit the form for this key. */
export const submitsForm = ({ key, target, isComposing, keyCode, defaultPrevented }: KeyboardEvent): boolean =>
  key === 'Enter' &&
  // Safari ends a composition before the keydown that confirms it, which still has this code.
  !(isComposing || keyCode === 229 || defaultPrevented) &&
  target instanceof HTMLInputElement &&
  !/^(?:file|color|button|submit|reset|image)$/.test(target.type);
