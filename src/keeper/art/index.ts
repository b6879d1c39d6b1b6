// Each picture is fetched when it is first shown.
import type { Drawing, SpeciesArt } from './drawing.ts';

export const speciesArt: Record<string, () => Promise<SpeciesArt>> = {
  cat: async () => (await import('./species/cat.ts')).cat,
};

export const backgroundArt: Record<string, () => Promise<Drawing>> = {
  meadow: async () => (await import('./backgrounds/meadow.ts')).meadow,
};

export const loadItemArt = async (): Promise<Record<string, Drawing>> => (await import('./items.ts')).items;
