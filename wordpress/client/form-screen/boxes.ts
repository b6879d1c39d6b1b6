// The title and the settings, as Editor\SettingsBox draws them.

type Box = HTMLInputElement | HTMLTextAreaElement;

const settingBoxes = [...document.querySelectorAll<Box>('[data-setting]')];

export const titleBox = document.querySelector<HTMLInputElement>('#title')!;

function textOf(box: Box): string {
  if (box instanceof HTMLInputElement && box.type === 'checkbox') return box.checked ? '1' : '';
  // A date that is half typed has an empty value, which would mean "never".
  return box.validity.badInput ? '?' : box.value;
}

/** There are none for an editor who may not change them. */
export function readSettings(): Record<string, string> | undefined {
  if (settingBoxes.length === 0) return undefined;
  return Object.fromEntries(settingBoxes.map((box) => [box.dataset.setting!, textOf(box)]));
}

export function markMistakes(byBox: Record<string, string>): void {
  titleBox.ariaInvalid = byBox.title ? 'true' : null;
  for (const message of document.querySelectorAll('.fieldkeeper-mistake')) message.textContent = '';
  for (const box of settingBoxes) {
    const mistake = byBox[box.dataset.setting!];
    box.ariaInvalid = mistake ? 'true' : null;
    if (mistake) box.closest('td')!.querySelector('.fieldkeeper-mistake')!.textContent = mistake;
  }
}

/** The first box that has a mistake. */
export const wrongBox = (): Box | undefined => [titleBox, ...settingBoxes].find((box) => box.ariaInvalid);
