// The design of the form that activating the plugin adds.
import { designFrom, TEMPLATES } from '../../../../src/builder/form/design/templates.ts';
import { writeHtml } from '../../../../src/builder/markup/write.ts';
import { compileForm } from '../../../../wordpress/client/compile/index.ts';

const parts = TEMPLATES.contact.parts.filter(({ name }) => name !== 'topic');
const template = { parts, button: 'Send', send: ['inbox', '/forms/contact'] };

const { design, mistakes } = await compileForm(writeHtml(designFrom(template)), { lang: 'en-US' });
if (mistakes) throw new Error(mistakes.join('\n'));

export default design;
