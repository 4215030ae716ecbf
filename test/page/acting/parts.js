// A case is a page, with the steps that pass on it and then those that are refused, each with what its message says.
// A page may be a function of `frame(origin, body)`, where the origin is "same" or "other".

/** Shows what `say` was last given. A frame passes it up to the top. */
const LOG = `<p data-testid="log" id="log" style="position:fixed;right:0;bottom:0;margin:0">nothing</p>
<script>onmessage = ({ data }) => (log.textContent = data)</script>`;

const SAY = `<script>say = (text) => (top === window ? (log.textContent = text) : top.postMessage(text, '*'))</script>`;

const logged = (text) => `"log" has the text "${text}"`;

const inShadow = (content, attributes = '') =>
  `<div ${attributes}><template shadowrootmode="open">${content}</template></div>`;

const COVER = '<div id="cover" style="position:fixed;inset:0;background:#0002"></div>';

module.exports = { COVER, LOG, SAY, inShadow, logged };
