import '/fieldkeeper/pet-builder.js';
import { pairEditors } from './editor-switch.js';

pairEditors(document.querySelector('pet-builder'), document.querySelector('#html'));
