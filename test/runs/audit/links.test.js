const { describe, it } = require('node:test');
const { expect } = require('chai');
const { Frontier } = require('../../../src/runs/audit/frontier');
const { whyNotFollowed } = require('../../../src/runs/audit/links');

const HOME = 'http://127.0.0.1:3000/';
const link = (href, text = 'Go', attributes = {}) => ({
  url: new URL(href, HOME).href,
  words: [text],
  attributes,
  place: '',
});

describe('a crawl', () => {
  it('knows a sign-out link by its words', () => {
    const words = [
      'Log out',
      'Sign Out (ada)',
      'LOGOUT',
      'Abmelden',
      'Se déconnecter',
      'Cerrar sesión',
      'Выйти',
      'Çıkış yap',
    ];
    for (const text of [...words, 'Đăng xuất', 'ログアウト', '退出登录', '로그아웃'])
      expect(whyNotFollowed(link('/x', text)), text).to.equal('it signs out');
  });

  it('knows one by its address or its attributes', () => {
    const addresses = [
      '/users/sign_out',
      '/Account/LogOff',
      '/index.php?action=logout',
      '/#/signout',
      '/session/destroy',
    ];
    for (const each of [...addresses.map((href) => link(href)), link('/x', '', { rel: 'logout' })])
      expect(whyNotFollowed(each), each.url).to.equal('it signs out');
  });

  it('leaves alone what acts or downloads', () => {
    const attributes = [{ 'data-method': 'delete' }, { 'data-turbo-method': 'post' }, { 'hx-post': '/x' }];
    const acting = [link('/items/3/delete'), link('/x?_csrf=abc'), link('/x', 'Remove')];
    for (const each of [...acting, ...attributes.map((some) => link('/x', 'Go', some))])
      expect(whyNotFollowed(each), JSON.stringify(each)).to.equal('it may change something');
    for (const each of [link('/terms.PDF'), link('/x', 'Go', { download: '' })])
      expect(whyNotFollowed(each)).to.equal('it is a download');
  });

  it('follows links that only sound like those', () => {
    const addresses = [
      '/catalog/outdoor',
      '/blog/out',
      '/login',
      '/design-office',
      '/docs/remove-a-user-safely',
      '/%E0',
    ];
    for (const each of [...addresses.map((href) => link(href)), link('/x', 'Blog outline', { 'data-method': 'GET' })])
      expect(whyNotFollowed(each), each.url).to.equal(undefined);
  });

  function orderOf(links) {
    const frontier = new Frontier();
    frontier.noteTaken(HOME);
    frontier.add(links, HOME);
    return Array.from({ length: frontier.size }, () => frontier.take().slice(HOME.length - 1));
  }

  it('takes a page of each shape before a second of any', () => {
    const hrefs = ['/items/1', '/items/2', '/items/3', '/blog/spring', '/blog/autumn', '/help'];
    expect(orderOf(hrefs.map((href) => link(href))).slice(0, 3)).to.deep.equal(['/help', '/items/1', '/blog/spring']);
  });

  it('keeps to its origin, and tells hash routes from fragments', () => {
    const hrefs = [
      '#top',
      '#/',
      '/a#one',
      '/a#two',
      '#/cart',
      'http://127.0.0.1:3001/b',
      'mailto:a@b',
      `blob:${HOME}x`,
    ];
    expect(orderOf(hrefs.map((href) => link(href)))).to.have.members(['/a', '/#/cart']);
  });

  it('follows no link to an address that one link signs out by', () => {
    expect(orderOf([link('/bye', ''), link('/bye', 'Sign out'), link('/bye', '')])).to.deep.equal([]);
  });
});
