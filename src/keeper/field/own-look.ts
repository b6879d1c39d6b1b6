import type { Species } from '../core/config.ts';
import { row, STAND_IN, type Look } from './look.ts';
import { measure, shown } from './pictures.ts';

/** A species drawn with the site's own pictures. */
export async function ownLook(species: Species, failed: (address: string) => void): Promise<Look> {
  const { src, srcWalk, srcHappy, srcSad, frames = 1, frameMs, facing, pixelated } = species;
  const addresses = [src, srcWalk, srcHappy, srcSad];
  const sizes = await Promise.all(addresses.map((address) => (address ? measure(address).catch(failed) : undefined)));
  const [size] = sizes;
  if (!size) return STAND_IN;
  // The longest picture is the strip. Any other has as many frames as fit its length.
  const ratio = Math.max(...sizes.map((each) => (each ? each.width / each.height : 0))) / frames;
  const classes = `${facing === 'left' ? 'mirrored' : ''} ${pixelated ? 'pixelated' : ''}`;
  const [idle, walk, happy = idle, sad = idle] = sizes.map((each, index) => {
    const count = each && frames > 1 ? Math.round(each.width / each.height / ratio) || 1 : 1;
    return each ? row(shown(addresses[index]!), count, frameMs, classes) : undefined;
  });
  const width = frames > 1 ? size.height * ratio : size.width;
  return { width, height: size.height, idle: idle!, walk, happy: happy!, sad: sad! };
}
