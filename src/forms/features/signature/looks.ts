import { css } from 'lit';
import { ERROR, focusRing, textBox } from '../../looks.ts';

// The paper is white in every theme, as the PNG is. `unstyled` turns off the last rule, and keeps the others.
export const looks = css`
  [role='group'] {
    max-width: 37.5em;
  }
  [part='pad'] {
    position: relative;
    overflow: hidden;
    border: 1px solid;
    outline: 0;
    background: #fff;
    span {
      position: absolute;
      inset: 80% 0 auto;
      color: #5b6270;
      font-size: 0.85em;
      line-height: 1.2;
      text-align: center;
      pointer-events: none;
      forced-color-adjust: none;
    }
    &::after {
      content: '';
      position: absolute;
      inset: 75% 5% auto;
      border-top: 1px solid #b9bec8;
      pointer-events: none;
      forced-color-adjust: none;
    }
  }
  canvas {
    display: block;
    width: 100%;
    cursor: crosshair;
  }
  [role='group']:has(button:disabled) canvas {
    cursor: default;
  }

  :host(:not([unstyled])) {
    margin-top: 0.25em;
    font-weight: 400;
    [part='pad'] {
      border-color: var(--val-border, color-mix(in oklab, currentColor 50%, transparent));
      border-radius: var(--val-radius, 0.45em);
    }
    .tools {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      gap: 0.25em 0.5em;
      margin-top: 0.5em;
    }
    label {
      grid-column: 1 / -1;
      font-size: 0.9em;
    }
    input,
    button {
      ${textBox}
      margin: 0;
      font: inherit;
      &:focus-visible {
        ${focusRing}
      }
    }
    button {
      padding-inline: 1.2em;
      font-weight: 600;
      &:enabled {
        cursor: pointer;
      }
    }
    :disabled,
    [part='pad']:has(~ * input:disabled) {
      opacity: 0.6;
    }
    [readonly] {
      border-style: dashed;
    }
    [aria-invalid],
    [part='pad']:has(~ * [aria-invalid]) {
      border-color: ${ERROR};
    }
    @media print {
      .tools {
        display: none;
      }
    }
  }
`;
