// The part of a keeper that loads for the `hub` attribute.
import { css } from 'lit';
import type { Keeper } from '../keeper.ts';
import type { Notifications } from '../notifications.ts';
import { controlStyles } from '../views/control-styles.ts';
import { Connection } from './connection.ts';
import { MemberGame } from './member-game.ts';
import { VisitedGame } from './visited-game.ts';

const lobbyStyles = css`
  .lobby {
    display: block;
    padding: 0.75em 1em;
    pointer-events: auto;
  }
  .lobby .buttons {
    gap: 0.5em;
  }
  .lobby .name {
    margin-inline-end: 0.25em;
  }
  .lobby .name + .chip {
    margin-inline-end: auto;
  }
  .lobby :is([role] > p, p + .buttons) {
    margin-top: 0.5em;
  }
  .lobby input:not([type]) {
    flex: 0 1 16em;
    min-width: 0;
    margin: 0;
  }
`;

export async function openHubGame(keeper: Keeper, notifications: Notifications): Promise<MemberGame | VisitedGame> {
  keeper.adoptStyles(controlStyles, lobbyStyles);
  const connection = await Connection.open(keeper.host);
  const Game = keeper.host.member ? VisitedGame : MemberGame;
  return new Game(keeper, connection, notifications);
}
