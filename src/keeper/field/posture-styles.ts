import { css } from 'lit';

/** Sleeping and greeting, and the `as-` postures of a species that has no pictures for them. */
export const postureStyles = css`
  .row {
    position: relative;
  }
  .pet:not(.on-trip) .for-trips > *,
  .pet:not(.asleep) .snore {
    display: none;
  }
  .prop,
  .snore {
    position: absolute;
    aspect-ratio: 1;
  }
  .snore {
    bottom: 66%;
    left: 66%;
    width: clamp(1.2em, 32%, 3em);
    animation: snore 3.6s ease-in-out infinite;
  }
  .asleep .window {
    animation: breathe 3.6s ease-in-out infinite;
  }
  .greeting > .prop {
    top: 3%;
    right: 2%;
    width: 20%;
    animation: throb 0.52s ease-in-out infinite;
  }
  .row > .row {
    transform-origin: bottom;
  }
  .as-sitting > .row {
    transform: scaleY(0.86);
  }
  .as-stretching > .row {
    transform: scale(0.9, 0.74) skewX(-12deg);
  }
  .as-sleeping > .row {
    transform: scaleY(0.72);
    filter: brightness(0.85);
  }
  .as-greeting > .row,
  .as-eating > .row {
    animation: nod 0.44s ease-in-out infinite;
  }
  .as-held > .row {
    transform: scale(0.9, 1);
  }
  .as-carrying > .prop {
    top: 45%;
    right: 2%;
    height: 30%;
  }
  :is(.calm, .crowded) :is(.snore, .asleep .window),
  .calm :is(.row > .prop, .row > .row),
  .as-sleeping .row > .strip {
    animation: none;
  }
  @keyframes snore {
    0% {
      opacity: 0;
      transform: translate(-15%, 20%) scale(0.7);
    }
    25%,
    75% {
      opacity: 1;
    }
    100% {
      opacity: 0;
      transform: translate(15%, -25%);
    }
  }
  @keyframes breathe {
    50% {
      transform: scale(1.015, 1.04);
    }
  }
  @keyframes throb {
    50% {
      transform: scale(0.75);
    }
  }
  @keyframes nod {
    50% {
      transform: scale(0.96, 0.88) skewX(-5deg);
    }
  }
`;
