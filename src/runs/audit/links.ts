// Which links a crawl leaves alone. To skip a page by mistake costs less than to sign out or delete something.
import type { Link } from '../../screen/browsing';
import { isHashRoute } from '../../specs/known/page-patterns';
import { spokenWordsOf } from '../../support/names';

export const SIGNS_OUT = 'it signs out';

const wordList = (list: string): string =>
  list
    .trim()
    .split(/\s*,\s*/)
    .join('|');

/** Without accents. A space stands for any separator, or none. */
const SIGN_OUT = wordList(`
  (log|sign) (me )?(out|off), (end|destroy|close) session, sessions? (end|destroy), disconnect,
  abmelden, abmeldung, ausloggen, (se )?deconnecter, deconnexion, cerrar (la )?sesion, salir, desconectar(se)?, sair,
  (terminar|encerrar) (a )?sessao, esci, disconnetti(ti)?, uitloggen, afmelden, logga ut, logg ut, log ud, kirjaudu ulos,
  wyloguj, odhlasit, odhlaseni, kijelentkezes, deconectare, c[iı]k[iı]s, oturumu kapat, keluar, [dđ]ang xuat,
  выити, выход, виити, вихід, αποσυνδεση, התנתקות, התנתק, تسجيل الخروج, خروج`).replace(/ (?!\))/g, ' ?');
const SIGN_OUT_WORDS = new RegExp(`(^| )(${SIGN_OUT})( |$)`, 'u');
/** In scripts that put no spaces between words, or whose marks are letters. */
const SIGN_OUT_UNSPACED = /ログアウト|サインアウト|退出|登出|注销|註銷|로그아웃|ออกจากระบบ|लॉग आउट|साइन आउट/;

const VERBS = wordList(`
  delete, destroy, remove, trash, purge, unsubscribe, revoke, deactivate, disable, approve, reject, cancel, toggle,
  vote, upvote, add to cart, loschen, entfernen, supprimer, eliminar, borrar, excluir, elimina, verwijderen, удалить`);
const IS_VERB = new RegExp(`^(${VERBS})$`, 'u');
const STARTS_WITH_VERB = new RegExp(`^(${VERBS})( \\S+)?$`, 'u');

/** Rails, Turbo, htmx, Unpoly, Livewire and Phoenix send a request of their own for these. */
const METHOD = /^(data-(turbo-|ajax-)?method|up-method)$/;
const ACTION = /^(data-(turbo-)?confirm|(data-)?hx-(post|put|patch|delete|confirm)|up-confirm|wire:click.*|phx-click)$/;
/** Only a request that changes something needs one. */
const FORGERY_TOKEN = /csrf|xsrf|nonce|authenticity|sesskey/i;

const NO_PAGE =
  /\.(pdf|zip|gz|tgz|bz2|xz|7z|rar|tar|dmg|exe|msi|apk|deb|rpm|iso|docx?|xlsx?|pptx?|od[tsp]|epub|mp[34]|webm|mov|wav)$/i;

function plainWords(text: string): string {
  const unaccented = text.normalize('NFD').replace(/\p{M}/gu, '');
  return spokenWordsOf(unaccented.replace(/[^\p{L}\p{N}]+/gu, ' '));
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const signsOut = (text: string): boolean => SIGN_OUT_WORDS.test(plainWords(text)) || SIGN_OUT_UNSPACED.test(text);

/** Also for the target of a redirect. */
export function whyNotRequested(url: string): string | undefined {
  const { pathname, search, searchParams, hash } = new URL(url);
  const parts = `${pathname}${search}${hash}`.split(/[/?&=#]/).map(decoded);
  if (signsOut(parts.join(' '))) return SIGNS_OUT;
  const hasVerb = parts.some((part) => STARTS_WITH_VERB.test(plainWords(part.replace(/\.\w+$/, ''))));
  if (hasVerb || [...searchParams.keys()].some((key) => FORGERY_TOKEN.test(key))) return 'it may change something';
  return NO_PAGE.test(pathname) ? 'it is a download' : undefined;
}

export function whyNotFollowed({ url, words, attributes }: Link): string | undefined {
  const { rel = '', id = '', title = '', class: classes = '' } = attributes;
  if ([...words, rel, id, title, classes].some(signsOut)) return SIGNS_OUT;
  if ('download' in attributes) return 'it is a download';
  const acts = Object.entries(attributes).some(
    ([name, value]) => ACTION.test(name) || (METHOD.test(name) && value.toLowerCase() !== 'get'),
  );
  const asksFirst = /\bconfirm\(/.test(attributes.onclick ?? '');
  if (acts || asksFirst || words.some((text) => IS_VERB.test(plainWords(text)))) return 'it may change something';
  return whyNotRequested(url) ?? (/\bnofollow\b/i.test(rel) ? 'it is marked nofollow' : undefined);
}

/** The same for all links to one page. */
export function withoutFragment(address: string): string {
  const url = new URL(address);
  url.username = url.password = '';
  if (!isHashRoute(url.hash) || /^#!?\/?$/.test(url.hash)) url.hash = '';
  return url.href;
}
