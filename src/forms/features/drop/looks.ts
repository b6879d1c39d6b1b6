import { css } from 'lit';
import { ACCENT, ERROR, focusRing, RADIUS, textBox } from '../../looks.ts';

const ACCENT_LINE = css`color-mix(in oklab, ${ACCENT} 80%, currentColor)`;
const WARNING = css`var(--val-warning, color-mix(in oklab, #d98200 62%, currentColor))`;
const MUTED = css`color-mix(in oklab, currentColor 78%, transparent)`;

// `unstyled` turns off the last rule, and keeps the others.
export const looks = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    column-gap: 0.75em;
    align-items: center;
    margin-top: 0.5em;
    overflow-wrap: anywhere;
  }
  .verdict {
    grid-column: 1 / -1;
  }
  .picture {
    display: grid;
    place-items: center;
  }
  .picture,
  canvas {
    width: 3em;
    height: 3em;
  }
  svg {
    width: 1.6em;
    height: 1.6em;
    vertical-align: middle;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  /* Otherwise each child of the zone would fire its own dragleave. */
  button * {
    pointer-events: none;
  }
  .over {
    outline: 2px solid;
  }

  :host(:not([unstyled])) {
    margin-top: 0.25em;
    font-weight: 400;
    button {
      font: inherit;
      cursor: pointer;
      &:focus-visible {
        ${focusRing}
      }
    }
    [part='zone'] {
      ${textBox}
      display: grid;
      gap: 0.6em;
      justify-items: center;
      width: 100%;
      padding: 1.25em 1em;
      border-style: dashed;
      line-height: 2.2;
      &[aria-invalid] {
        border-color: ${ERROR};
      }
      &:disabled {
        opacity: 0.6;
        cursor: default;
      }
      &:enabled:hover {
        background: color-mix(in oklab, ${ACCENT_LINE} 6%, transparent);
      }
      &.over:enabled {
        border-color: transparent;
        outline: 2px solid ${ACCENT_LINE};
        outline-offset: -2px;
        background: color-mix(in oklab, ${ACCENT_LINE} 12%, transparent);
      }
      svg {
        color: ${ACCENT_LINE};
        font-size: 1.2em;
      }
    }
    .choose {
      ${textBox}
      display: inline-block;
      min-height: 0;
      margin-inline: 0.3em;
      padding: 0.35em 1em;
      font-weight: 600;
      line-height: 1.4;
    }
    .or {
      display: inline-block;
      color: ${MUTED};
      @media (pointer: coarse) {
        display: none;
      }
    }
    li {
      padding: 0.5em;
      border: 1px solid color-mix(in oklab, currentColor 20%, transparent);
      border-radius: ${RADIUS};
      line-height: 1.35;
    }
    .picture {
      overflow: hidden;
      border-radius: calc(${RADIUS} * 0.6);
      background: #8882;
      color: ${MUTED};
    }
    .size {
      color: ${MUTED};
      font-size: 0.875em;
    }
    p,
    .verdict {
      margin: 0.4em 0 0;
      color: ${WARNING};
      font-size: 0.9em;
      font-weight: 500;
      overflow-wrap: anywhere;
    }
    .wrong {
      border-color: ${ERROR};
      .verdict {
        color: ${ERROR};
      }
    }
    [part='remove'] {
      min-height: 2.75rem;
      padding: 0 0.6em;
      border: 0;
      border-radius: ${RADIUS};
      background: none;
      color: inherit;
      font-size: 0.9em;
      text-decoration: underline;
      text-underline-offset: 0.2em;
      &:hover {
        background: #8882;
      }
    }
    @media print {
      [part='remove'],
      [part='zone']:has(~ ul) {
        display: none;
      }
    }
  }
`;
