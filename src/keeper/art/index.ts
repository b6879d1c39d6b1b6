// Each picture is fetched when it is first shown, but for what nearly every keeper shows: a file of its own costs more.
import './animal.ts';
import { meadow } from './backgrounds/meadow.ts';
import type { Drawing, SpeciesArt } from './drawing.ts';

export const speciesArt: Record<string, () => Promise<SpeciesArt>> = {
  cat: async () => (await import('./species/cat.ts')).cat,
  dog: async () => (await import('./species/dog.ts')).dog,
  rabbit: async () => (await import('./species/rabbit.ts')).rabbit,
  duck: async () => (await import('./species/duck.ts')).duck,
  fox: async () => (await import('./species/fox.ts')).fox,
  turtle: async () => (await import('./species/turtle.ts')).turtle,
  dragon: async () => (await import('./species/dragon.ts')).dragon,
  hedgehog: async () => (await import('./species/hedgehog.ts')).hedgehog,
};

export const backgroundArt: Record<string, () => Promise<Drawing>> = {
  meadow: async () => meadow,
  beach: async () => (await import('./backgrounds/beach.ts')).beach,
  forest: async () => (await import('./backgrounds/forest.ts')).forest,
  snow: async () => (await import('./backgrounds/snow.ts')).snow,
  night: async () => (await import('./backgrounds/night.ts')).night,
  room: async () => (await import('./backgrounds/room.ts')).room,
};

export const loadItemArt = async (): Promise<Record<string, Drawing>> => (await import('./items.ts')).items;
