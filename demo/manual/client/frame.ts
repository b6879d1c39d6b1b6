// Runs in each snippet's frame, before the snippet.
import './frame-height.ts';
import './frame-outcome.ts';
