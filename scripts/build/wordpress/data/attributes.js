// The attributes of each tag that a snippet may have.
import { makeManifest, snippetElementsOf } from '../../manifest.js';

const namesOf = ({ attributes = [] }) => attributes.map(({ name }) => name);

export default Object.fromEntries(snippetElementsOf(makeManifest()).map((tag) => [tag.tagName, namesOf(tag)]));
