import { css } from 'lit';

export const playtimeStyles = css`
  .aiming {
    cursor: pointer;
  }
  .aiming:has(.marker) {
    cursor: none;
  }
  .aiming .chip {
    margin: 3.6em 0.7em 0;
    pointer-events: none;
  }
  @container (max-width: 18em) {
    .aiming .chip {
      margin-top: 0.7em;
    }
  }
  .roam .aiming .chip {
    margin: 0 3.6em;
    translate: 0 -60%;
  }
  .stage:has(.aiming) .announcement .chip,
  .picked-up {
    opacity: 0;
  }
  .stage:has(.in-hand) #popup {
    visibility: hidden;
  }
  .field:has(~ .in-hand),
  .aiming:has(~ .in-hand) {
    cursor: grabbing;
  }
  .chosen {
    outline: 3px solid var(--accent);
    box-shadow: 0 0 0 5px var(--card);
  }
  .plaything,
  .marker,
  .in-hand {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }
  .marker {
    width: 2.8em;
    height: 2.8em;
    margin: -1.4em;
    padding: 0.35em;
    border: 2px dashed #3d2f26;
    border-radius: 50%;
    background: #fff9;
  }
  .in-hand {
    z-index: 2;
    filter: drop-shadow(0 0.7em 0.25em #0004);
  }
  .in-hand:not(.calm) .window {
    transform-origin: 50% 20%;
    animation: dangle 0.7s ease-in-out infinite alternate;
  }
  @keyframes dangle {
    from {
      transform: rotate(-5deg);
    }
    to {
      transform: rotate(5deg);
    }
  }
`;
