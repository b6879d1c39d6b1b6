// The forum's keeper on the demo's hub, and the pets that its sample members begin with.
import type { Hub } from '../../hub/index.d.ts';
import { tokenFor } from './routes/forum-token.ts';

export const FORUM_CONFIG = { guests: true, startMoney: 150 };

const FIRST_PETS = {
  ada: { species: 'fox', name: 'Saffron', sex: 'female' },
  bo: { species: 'duck', name: 'Pip', sex: 'male' },
};

/** The hub takes a key once, so a later start changes nothing. */
export async function seedForum(hub: Hub): Promise<void> {
  for (const [member, pet] of Object.entries(FIRST_PETS)) {
    const headers = { Authorization: `Bearer ${tokenFor(member)}`, 'Content-Type': 'application/json' };
    const body = JSON.stringify({ key: 'first-pet', action: { type: 'adopt', id: `${member}-first`, ...pet } });
    const request = new Request('http://localhost/keepers/meadow/me/actions', { method: 'POST', headers, body });
    const response = await hub.fetch(request);
    if (!response.ok) console.error(`The forum's ${member} got no first pet: ${await response.text()}`);
  }
}
