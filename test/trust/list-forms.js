// Markup that the browser and the server must read alike.
const repeat = (name) => `<val-repeat name="${name}" min="0"><val-field label="Word"></val-field></val-repeat>`;

export const LISTS = `${repeat('tags')}
<val-field name="more" label="More" type="checkbox"></val-field>
<div data-show-if="more">${repeat('extras')}</div>
<fieldset disabled>${repeat('closed')}</fieldset>`;

export const NESTED = `<val-repeat name="rooms">
<val-field name="shut" label="Shut" type="checkbox"></val-field>
<div data-show-if="not shut">
<val-repeat name="guests" min="0"><val-field name="age" label="Age" rules="integer"></val-field></val-repeat>
</div>
<val-field name="heads" label="Heads" compute="count(guests)"></val-field>
<val-field name="years" label="Years" compute="sum(guests.age)"></val-field>
</val-repeat>
<val-field name="all" label="All" compute="count(rooms.guests)"></val-field>`;

export const SORTED = '<val-field name="tree" label="Tree" options="Bok, Äpple, Ask" order="sort"></val-field>';
