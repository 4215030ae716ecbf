const LONG = 'A label that is far too long for the box that has to hold it';
const PROSE = `${LONG}. `.repeat(6);
const ARABIC = 'هذا نص طويل جدا لا يتسع له الصندوق الذي يجب أن يحتويه أبدا';

const svgUrl = (content) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">${content}</svg>`)}`;
const PHOTO = svgUrl('<rect width="200" height="100" fill="teal"/>');
/** Transparent at its corners. */
const DISC = svgUrl('<circle cx="100" cy="50" r="50" fill="teal"/>');

const photo = (style = '', source = PHOTO) => `<img src="${source}" style="display:block;${style}">`;
const div = (style, content = '', attributes = '') => `<div ${attributes} style="${style}">${content}</div>`;
const at = (x, y, content, style = '') => div(`position:absolute;left:${x}px;top:${y}px;${style}`, content);
const inShadow = (content, light = '') => `<div><template shadowrootmode="open">${content}</template>${light}</div>`;
const inFrame = (content, style = 'width:600px;height:300px') =>
  `<iframe style="${style}" srcdoc="${`<!doctype html>${content}`.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`;
const RTL = '<html dir="rtl">';

module.exports = { ARABIC, DISC, LONG, PHOTO, PROSE, RTL, at, div, inFrame, inShadow, photo };
