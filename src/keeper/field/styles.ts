import { css } from 'lit';
import { ROW_GAP } from './keyframes.ts';
import { postureStyles } from './posture-styles.ts';

export const fieldStyles = css`
  .field {
    position: relative;
    flex: 1 1 auto;
    height: var(--pet-height, clamp(250px, 36cqi, 380px));
    min-height: 0;
    border-radius: var(--radius);
    overflow: clip;
    isolation: isolate;
    user-select: none;
    -webkit-user-select: none;
  }
  .roam .field {
    height: var(--pet-height, 150px);
    border-radius: 0;
    overflow: visible;
  }
  .backdrop,
  .ground,
  slot[name='empty'],
  .window,
  .sheet {
    position: absolute;
    inset: 0;
  }
  /* Chromium tests a transformed box against the field's edge once, and skips its pets when the pointer is outside. */
  .ground {
    z-index: 1;
    transform: scale(1);
    pointer-events: none;
  }
  .backdrop img {
    object-fit: cover;
  }
  slot[name='empty'] {
    display: grid;
    place-content: center;
  }
  .pet,
  .decor,
  .dropping {
    position: absolute;
    top: 0;
    left: 0;
  }
  .pet,
  .dropping {
    pointer-events: auto;
  }
  .passes-clicks :is(.pet, #popup) {
    pointer-events: none;
  }
  /* A finger on a pet drags it. Anywhere else, it scrolls the page. */
  .has-hand .pet {
    touch-action: pinch-zoom;
    -webkit-touch-callout: none;
  }
  .decor img {
    object-fit: contain;
  }
  .pet {
    border-radius: 0.8em;
    -webkit-tap-highlight-color: transparent;
  }
  .field :focus-visible {
    box-shadow: 0 0 0 2px var(--card);
  }
  .pet > * {
    pointer-events: none;
  }
  .window {
    overflow: clip;
    direction: ltr;
    transform-origin: bottom;
  }
  .row,
  .cel {
    display: block;
    height: 100%;
  }
  .sheet > .row {
    margin-bottom: ${ROW_GAP}px;
  }
  .mirrored {
    scale: -1 1;
  }
  .pixelated {
    image-rendering: pixelated;
  }
  .strip {
    display: flex;
    width: calc(var(--frames) * 100%);
    height: 100%;
  }
  .strip > * {
    min-width: 0;
  }
  :is(.row:first-child, .moving .row) > .strip {
    animation: strip calc(var(--frames) * var(--ms)) steps(var(--frames)) infinite;
  }
  .calm .row > .strip {
    animation: none;
  }
  @keyframes strip {
    to {
      transform: translateX(-100%);
    }
  }
  .mark {
    position: absolute;
    z-index: 1;
    top: 0;
    left: calc(50% - 1em);
    width: 2em;
    height: 2em;
    opacity: 0;
  }
  .thought,
  .tag {
    position: absolute;
    border: 1.5px solid #5b4636;
    border-radius: 1em;
    background: #fff;
    color: #3d2f26;
    font-size: 0.8em;
    font-weight: 700;
    white-space: nowrap;
    forced-color-adjust: none;
  }
  .thought {
    bottom: 100%;
    left: 55%;
    padding: 0.25em 0.5em;
    border-bottom-left-radius: 0.15em;
  }
  .thought::before {
    content: attr(data-words);
  }
  .thought svg {
    width: 1.8em;
    height: 1.8em;
  }
  .tag {
    inset: auto 0 0;
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
  }
  ${postureStyles}
`;
