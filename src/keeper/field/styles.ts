import { css } from 'lit';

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
  slot[name='empty'],
  .window,
  .sheet {
    position: absolute;
    inset: 0;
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
  .dropping,
  #popup {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: auto;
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
  .mark {
    position: absolute;
    z-index: 1;
    top: 0;
    left: calc(50% - 1em);
    width: 2em;
    height: 2em;
    opacity: 0;
  }
  #popup {
    display: grid;
    gap: 0.15em;
    width: min(12.5em, 100%);
    padding: 0.65em 0.85em;
    border: 1px solid var(--line);
    border-radius: 0.9em;
    background: var(--card);
    box-shadow: 0 0.25em 1em #0003;
    font-size: 0.875em;
  }
  /* Lets the pointer cross the gap from the pet. */
  #popup::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: -11px;
  }
  .name {
    font-size: 1.15em;
  }
  .needy {
    color: var(--warn);
    font-weight: 600;
  }
  .happiness {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    margin: 0.2em 0;
  }
  .meter {
    width: 100%;
    height: 0.55em;
    border-radius: 1em;
    background: var(--line);
    overflow: hidden;
    forced-color-adjust: none;
  }
  .meter::before {
    content: '';
    display: block;
    width: var(--level);
    height: 100%;
    border-radius: 1em;
    background: #4fae6d;
  }
  .meter.sad::before {
    background: #e0683f;
  }
`;
