// What pages do on purpose. None of it is a finding.
const { ARABIC, DISC, LONG, PHOTO, PROSE, RTL, at, div, inFrame, inShadow, photo } = require('./parts');

const TEXT = `<p>${PROSE}</p>`;
const TABLE = div('overflow-x:auto;background:#eee', `<table><tr>${'<td>Quarterly_revenue'.repeat(12)}</table>`);
const ELLIPSIS = 'width:100px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;background:#eee';
const PANEL = 'background:white;border:1px solid;padding:20px';
const placed = (...content) => div('position:relative;width:200px;margin:30px', content.join(''));
const slides = (style) =>
  [1, 2, 3].map((n) => div(`height:100px;background:#eee;${style}`, `Slide ${n}. ${LONG}`)).join('');

module.exports = {
  'plain text, fields and pictures': `<h1>Shop</h1>${TEXT}<input><select><option>One</select><button>Go</button>${photo()}`,
  'right to left': `${RTL}<p>${ARABIC.repeat(9)}</p>${TABLE}`,
  'a vertical page, which scrolls sideways': `<style>html{writing-mode:vertical-rl}</style>${TEXT.repeat(20)}`,
  'a tight line height': `<h1 style="width:300px;line-height:.85;background:#eee">${LONG}<br><b>and more</b></h1>`,
  'a tight line height in a box that clips': `<h1 style="line-height:1;overflow:hidden">Typography jigs</h1>`,
  'ruby, superscripts and a drop cap': `<style>p::first-letter{float:left;font-size:60px;line-height:.8}</style><p><ruby>漢字<rt>kanji</rt></ruby> x<sup>2</sup><sub>i</sub> ${PROSE}</p>`,
  'columns and floats': div('columns:3', photo('float:left;width:80px') + PROSE.repeat(3)),
  'text that flows around a shape': photo('float:left;shape-outside:circle(50px)', DISC) + TEXT,
  'highlighted words that wrap': `<p style="width:200px;line-height:1.1">${LONG} <mark style="padding:2px">${LONG}</mark> ${LONG}</p>`,
  'a table that scrolls': TABLE,
  'a table that scrolls in a shadow root and a frame': inShadow(TABLE) + inFrame(TABLE),
  'a frame that scrolls': inFrame(div('width:2000px', PROSE.repeat(30))),
  'a table with a sticky head, scrolled': `<div id=s style="height:100px;overflow:auto"><table><tr><th style="position:sticky;top:0;background:white">Head${'<tr><td>Row'.repeat(30)}</table></div><script>s.scrollTop=55</script>`,
  'code that scrolls': `<pre style="overflow:auto;background:#eee">${PROSE}</pre>`,
  'a long value in a field': `<input value="${PROSE}"><textarea>${PROSE}</textarea>`,
  'an ellipsis': div(ELLIPSIS, `<a href="#">${LONG}</a> <b>more</b>`),
  'an ellipsis, right to left': RTL + div(ELLIPSIS, ARABIC),
  'an ellipsis, vertical': div(`${ELLIPSIS};writing-mode:vertical-rl;width:auto;height:100px`, LONG),
  'clamped lines':
    div('display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;overflow:hidden;width:200px', PROSE) +
    TEXT,
  'a teaser that fades out': div(
    'max-height:45px;overflow:hidden;mask-image:linear-gradient(black,transparent)',
    PROSE.repeat(3),
  ),
  'a teaser with a button that unfolds it': div(
    '',
    `${div('max-height:45px;overflow:hidden', PROSE.repeat(3))}<button>Read more</button>`,
  ),
  'a closed accordion': `<details><summary>More</summary>${TEXT}</details>${div('max-height:0;overflow:hidden', TEXT)}${TEXT}`,
  'a cropped picture': div('width:100px;height:50px;overflow:hidden', photo()),
  'a picture that bleeds off the page': `<style>body{overflow-x:hidden}</style>${TEXT}${photo('margin-left:-50px')}${at(700, 300, photo())}`,
  'text for screen readers': `${TEXT}${at(0, 20, LONG, 'width:1px;height:1px;overflow:hidden')}${at(0, 20, LONG, 'clip:rect(0 0 0 0)')}${at(0, 20, LONG, 'clip-path:inset(50%)')}${at(-9999, 0, LONG)}${at(-9999, 0, 'Another')}`,
  'a rating in stars': div(
    'position:relative;width:fit-content',
    `★★★★★${div('position:absolute;top:0;width:70%;overflow:hidden', '★★★★★')}`,
  ),
  'tabs between two arrows': div(
    'display:flex;width:300px',
    `<button>Back</button>${div('overflow:hidden;white-space:nowrap', '<button style="width:90px">Tab</button>'.repeat(6))}<button>Next</button>`,
  ),
  'a stack of toasts': [20, 10, 0]
    .map((up) => at(50, 50, `Saved ${up}`, `width:200px;padding:8px;background:#eee;translate:0 -${up}px`))
    .join(''),
  'a drawer that is open over the page':
    div('position:fixed;inset:0 auto 0 0;width:200px;background:white;box-shadow:0 0 9px') + TEXT,
  'a row of avatars': div(
    'display:flex;margin:20px',
    div('width:32px;line-height:32px;margin-left:-9px;background:#ccd;text-align:center', 'AB').repeat(3),
  ),
  'a skip link': `<a href="#" style="position:absolute;top:-40px;background:black">Skip</a><a href="#" style="position:absolute;top:-40px">Skip again</a>${TEXT}`,
  'a logo in place of its text':
    div(`width:200px;height:100px;background:url('${PHOTO}');text-indent:-9999px`, 'Logo') +
    div('width:50px;text-indent:100%;white-space:nowrap;overflow:hidden;background:teal', 'Logo') +
    TEXT,
  'a closed drawer on either side': `${TEXT}${div('position:fixed;top:0;left:0;width:200px;translate:-100%;background:white', LONG)}${div('position:fixed;top:0;right:-200px;width:200px;background:white', LONG)}`,
  'a closed drawer, right to left': `${RTL}${TEXT}${div('position:fixed;top:0;right:0;width:200px;transform:translateX(100%)', ARABIC)}`,
  'a closed drawer in the flow': div('display:flex', div('flex:0 0 200px;margin-left:-200px', 'Menu') + TEXT),
  'an open drawer over a scrim': `${TEXT}${div('position:fixed;inset:0;background:#0008')}${div('position:fixed;top:0;width:200px;height:100%;background:white', 'Menu')}`,
  'an open drawer with a shadow': `${TEXT}${div('position:fixed;top:0;width:200px;height:100%;background:white;box-shadow:0 0 9px', 'Menu')}`,
  'a tab that peeks in from the side': `${TEXT}<button style="position:fixed;top:300px;right:-40px;width:60px;height:40px"></button>`,
  'a caption on a photo': placed(photo(), at(10, 60, 'A caption')),
  'a caption on a panel on a photo': placed(photo(), at(0, 60, 'A caption', 'background:black;color:white;width:100%')),
  'a caption pulled onto a photo': photo() + div('margin-top:-30px', 'A caption'),
  'a caption in the cell of a photo': div('display:grid', photo('grid-area:1/1') + div('grid-area:1/1', 'A caption')),
  'a photo behind a heading': placed(photo('position:absolute;z-index:-1'), '<h2>Welcome</h2>'),
  'a text by the clear corner of a picture': div(
    'display:flex',
    div('width:20px;white-space:nowrap', 'Hello') + photo('', DISC),
  ),
  'a badge on a button': placed(
    '<button style="width:200px;height:40px">Inbox</button>',
    at(185, -8, '3', 'background:red;border-radius:9px;padding:0 6px'),
  ),
  'an icon and a button in a field': placed(
    '<input style="width:200px;height:30px">',
    at(5, 8, '<svg width=16 height=16></svg>'),
    at(170, 6, '<button>x</button>'),
  ),
  'a floating label': placed(
    '<input style="width:200px;height:30px">',
    '<label style="position:absolute;left:8px;top:-8px;background:white">Email</label>',
  ),
  'overlapping avatars': div('display:flex;padding:20px', photo('width:40px;margin-left:-12px').repeat(4)),
  'an avatar over the edge of its card': div(
    'margin-top:60px;padding:1px;background:#eee',
    photo('margin-top:-50px') + TEXT,
  ),
  'a ribbon and a watermark': placed(
    TEXT,
    at(0, 50, 'DRAFT', 'rotate:-30deg;font-size:50px'),
    at(0, 80, 'Sample', 'opacity:.1;font-size:50px'),
  ),
  'a faint numeral behind a heading': placed(at(0, -20, '01', 'font-size:80px;color:#0001'), '<h2>First step</h2>'),
  'a modal dialog': `${TEXT.repeat(9)}<dialog id=d>${LONG}</dialog><script>d.showModal()</script>`,
  'a dialog made of boxes':
    TEXT.repeat(9) + div('position:fixed;inset:0;background:#0008;display:grid;place-items:center', div(PANEL, LONG)),
  'a dialog that is placed over a scrim':
    TEXT.repeat(9) + at(0, 0, '', 'width:100%;height:100%;background:#0008') + at(200, 100, LONG, PANEL),
  'a dialog that locks the page': `<style>body{overflow:hidden}</style>${TEXT.repeat(20)}${div(`position:fixed;top:200px;left:200px;${PANEL}`, 'Sure?')}`,
  'a page of slides that a script turns': `<style>body{overflow:hidden}</style>${div('height:100vh', LONG).repeat(3)}`,
  'a sheet that peeks in from below': TEXT + div(`position:fixed;top:540px;width:200px;${PANEL}`, PROSE),
  'a popover': `${TEXT.repeat(9)}<div popover id=p>${LONG}</div><script>p.showPopover()</script>`,
  'an open menu with a role': TEXT + div(`position:absolute;top:10px;${PANEL}`, 'Open<br>Save', 'role="menu"'),
  'an open menu under its button': `<div style="position:relative"><button aria-expanded="true">File</button>${div(`position:absolute;${PANEL}`, 'Open<br>Save')}</div>${TEXT}`,
  'an open list of links': `<nav><ul><li style="position:relative">File<ul style="position:absolute;${PANEL}"><li><a href="#">Open</a><li><a href="#">Save</a></ul></ul></nav>${TEXT}`,
  'a panel with a shadow': TEXT + at(50, 10, 'Did you know?', `${PANEL};box-shadow:0 2px 9px`),
  'a tooltip made of a pseudo-element': `<style>b{position:relative}b::after{content:'A helpful tip';position:absolute;left:0;top:100%;width:100px;background:black;color:white}</style><b>Help</b>${PROSE}`,
  'a page under its header, scrolled': `${div('position:sticky;top:0;background:white;height:50px', 'Shop')}${TEXT.repeat(30)}<script>scrollTo(0,300)</script>`,
  'fixed bars with room left for them':
    div('position:fixed;top:0;width:100%;height:50px;background:gray', 'Shop') +
    div('padding:50px 0', TEXT.repeat(30)) +
    div('position:fixed;bottom:0;width:100%;height:50px;background:gray', 'Tabs'),
  'a cookie notice and a chat button':
    TEXT.repeat(30) +
    div('position:fixed;bottom:0;width:100%;background:gray;height:80px', 'We use cookies <button>OK</button>') +
    div('position:fixed;right:9px;bottom:99px;width:60px;height:60px;background:teal'),
  'a strip of slides': div('width:300px;overflow:hidden', div('display:flex', slides('flex:0 0 250px'))),
  'a stack of slides': placed(slides('position:absolute;width:300px')),
  'a ticker': `<style>@keyframes go{to{translate:-100%}}</style>${div('overflow:hidden', div('white-space:nowrap;animation:go 9s infinite', PROSE))}${TEXT}`,
  'a spinner': `<style>@keyframes go{to{rotate:1turn}}</style>${div('width:20px;height:20px;border:2px solid;animation:go 1s infinite')}${TEXT}`,
  'a restyled checkbox and a switch': `<label style="position:relative"><input type=checkbox style="position:absolute;opacity:0">Remember</label>${placed('<label><input type=checkbox>', at(0, 0, '', 'width:24px;height:24px;background:teal'), '&emsp; On</label>')}`,
  'a label on a progress bar': placed(
    '<progress style="width:200px;height:30px" value=.5></progress>',
    at(80, 5, '50%'),
  ),
  'sections that are rendered when near': div(
    'content-visibility:auto;contain-intrinsic-size:50px',
    TEXT.repeat(9),
  ).repeat(9),
  'an app that scrolls inside': `<style>html,body{height:100%;overflow:hidden}</style>${div('display:flex;flex-direction:column;height:100%', div('background:gray', 'Top') + div('overflow:auto', TEXT.repeat(30)) + div('background:gray', 'Bottom'))}`,
};
