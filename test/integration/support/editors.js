// Puts HTML through a rich-text editor twice, as saving a post and opening it again does.
import { recipe } from '../../support/manual.js';
import { documentOf } from './stage.js';

/** Runs in the browser, as the next does. `settings` is the address of a module. */
async function inTinyMce(posts, settings) {
  const options = { selector: '#editor', license_key: 'gpl', ...(await import(settings)).default };
  const [editor] = await window.tinymce.init(options);
  const save = (html) => (editor.setContent(html), editor.getContent());
  return posts.map((post) => save(save(post)));
}

async function inCkEditor(posts, settings) {
  const { ClassicEditor, Essentials, Paragraph, Heading, GeneralHtmlSupport, SourceEditing } = window.CKEDITOR;
  const editor = await ClassicEditor.create({
    attachTo: document.querySelector('#editor'),
    licenseKey: 'GPL',
    plugins: [Essentials, Paragraph, Heading, GeneralHtmlSupport, SourceEditing],
    ...(await import(settings)).default,
  });
  const save = (html) => (editor.setData(html), editor.getData());
  return posts.map((post) => save(save(post)));
}

async function through(stage, script, edit, posts, settings) {
  const page = await stage.site.newPage();
  const html = documentOf('<div id="editor"></div>', `<script src="${script}"></script>`);
  await page.goto(stage.site.origin + stage.put('editor', html));
  return page.evaluate(edit, posts, stage.put('settings.js', settings));
}

export const throughTinyMce = (stage, posts) =>
  through(stage, '/node_modules/tinymce/tinymce.min.js', inTinyMce, posts, recipe('docs/cms.md', 'TinyMCE', 'js'));

export const throughCkEditor = (stage, posts) =>
  through(
    stage,
    '/node_modules/ckeditor5/dist/browser/ckeditor5.umd.js',
    inCkEditor,
    posts,
    recipe('docs/cms.md', 'CKEditor 5', 'js'),
  );

/** The TinyMCE 4 that WordPress ships. The stage must serve WordPress at /wordpress/. */
export const throughClassicEditor = (stage, posts, settings) =>
  through(
    stage,
    '/wordpress/wp-includes/js/tinymce/tinymce.min.js',
    inTinyMce,
    posts,
    `export default ${JSON.stringify({ ...settings, convert_urls: false })}`,
  );
