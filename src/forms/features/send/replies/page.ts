// Reads a reply that is a page: a thank-you, a sign-in, or the same form again.
// It uses parse5, because a page with Trusted Types may not use DOMParser.
import { named, parseTree, type Tag } from '../../../../core/definition/parsed-tree.ts';
import type { FormController } from '../../../controllers/form-controller.ts';
import { findForm, hasPassword, isPassword, isRefilled } from './page-form.ts';
import { errorsOnPage } from './page-errors.ts';
import { hasWord, isHidden, newTextsIn, type NewText } from './page-text.ts';
import type { Verdict } from './reply.ts';

const NOTHING_NEW =
  'The server answered with a page that says nothing about the post, so it probably ignored it. Give the form an action that receives it. If that page does mean success, set the outcome in a val-reply listener.';

/** In the languages of the catalogues. */
const THANKS = /\bthank|\bdank|bedankt|\bmerci\b|gracias|grazie|obrigad|dzięk|ありがとう|谢谢|感谢|شكر/i;
const SIGN_IN_HEADING = /^(?:please )?(?:sign|log) ?(?:in|on)\b/i;
const SIGN_IN_PATH = /[/-](?:sign|log)[-_]?(?:in|on)(?:\.\w+)?\/?$/i;
const SUCCESS_WORDS = /^(?:success|successful|thanks|thankyou|confirmation)$/;
const CHROME_WORDS =
  /^(?:header|banner|topbar|nav|navbar|navigation|sidebar|complementary|footer|contentinfo|modal|dialog|dropdown)$/;

const isMarkedAsSuccess = ({ parent }: NewText): boolean =>
  parent.nearest((tag) => hasWord(tag, SUCCESS_WORDS)) !== undefined;

const saysSuccess = (each: NewText): boolean => THANKS.test(each.text) || isMarkedAsSuccess(each);

/** Whether it is in the header, navigation, sidebar or footer that every page of a site has, or is hidden. */
function isInPageChrome(tag: Tag): boolean {
  const isLandmark = named('header', 'nav', 'aside', 'footer', 'dialog');
  return tag.nearest((each) => isLandmark(each) || isHidden(each) || hasWord(each, CHROME_WORDS)) !== undefined;
}

/** Some sign-in pages have no password: they ask for an email first, or offer only buttons. */
const leadsToSignIn = ({ redirected, url }: Response): boolean =>
  redirected && new URL(url).pathname !== location.pathname && SIGN_IN_PATH.test(new URL(url).pathname);

function asksToSignIn(page: Tag, newTexts: NewText[], response: Response): boolean {
  const main = page.all((tag) => tag.localName === 'main' || tag.getAttribute('role') === 'main')[0];
  // A new password is asked for after a sign-up, which has then arrived.
  const passwords = (main ?? page).all((tag) => isPassword(tag) && tag.getAttribute('autocomplete') !== 'new-password');
  const hasSignInHeading = newTexts.some(
    ({ text, parent }) => SIGN_IN_HEADING.test(text) && parent.nearest(named('h1')),
  );
  if (passwords.every(isInPageChrome) && !hasSignInHeading && !leadsToSignIn(response)) return false;
  // A sign-in page may well thank its visitors in passing.
  const isThankYou = (each: NewText): boolean =>
    isMarkedAsSuccess(each) || (THANKS.test(each.text) && each.parent.nearest(named('h1', 'h2')) !== undefined);
  return !newTexts.some(isThankYou);
}

/** A host for single-page apps answers any address with the app's empty page. */
function isAppShell(page: Tag, { url }: Response): boolean {
  const ours = new Set([...document.scripts].map((script) => script.getAttribute('src')));
  const isOurScript = (tag: Tag): boolean => tag.attributes.has('src') && ours.has(tag.getAttribute('src'));
  return url === location.href.split('#')[0] || page.all(named('script')).some(isOurScript);
}

export function readPage(form: FormController, html: string, response: Response, sent: FormData): Verdict {
  const page = parseTree(html);
  const newTexts = newTextsIn(page, form);
  const controls = findForm(page, form);
  const { ok, redirected } = response;

  const errors = controls ? errorsOnPage(controls, newTexts) : [];
  if (errors.length > 0) return { outcome: 'refused', errors };
  const hasOurFormInContent = controls?.some(({ tag }) => !isInPageChrome(tag)) ?? false;
  if (!hasPassword(form) && !hasOurFormInContent && asksToSignIn(page, newTexts, response)) {
    return { outcome: 'refused', signInUrl: response.url };
  }
  if (!ok || controls?.some(({ tag }) => tag.getAttribute('aria-invalid') === 'true')) return { outcome: 'refused' };
  // A server that has taken a post redirects, often back to the form.
  if (redirected || newTexts.some(saysSuccess)) return { outcome: 'delivered' };

  if (controls && isRefilled(controls, sent)) {
    const alert = newTexts.find(({ parent }) => parent.nearest((tag) => hasWord(tag, /^alert$/)));
    return { outcome: 'refused', quote: alert?.text };
  }
  // A form in a site's footer is on its thank-you page too, but that page has a heading of its own.
  const isSamePage = controls
    ? !newTexts.some(({ parent }) => parent.nearest(named('h1')))
    : newTexts.length === 0 && isAppShell(page, response);
  return isSamePage ? { outcome: 'unconfirmed', explanation: NOTHING_NEW } : { outcome: 'delivered' };
}
