const { describe } = require('node:test');
const { brief, scripted, styled, sweepCases } = require('./sweep-pages');

describe('a long sweep', () => {
  sweepCases({
    'a resize handler': ['kept', scripted('onresize = layOut')],
    'an animation loop': ['resumed', scripted('(function loop() { layOut(); requestAnimationFrame(loop); })()')],
    'a timer that polls': ['resumed', styled() + scripted('setInterval(layOut, 200)')],
    'a transition': ['resumed', styled('[data-testid=a] { transition: width 0.1s }')],
    'a picture that a media query loads': [
      'resumed',
      styled('@media (width: 400px) { [data-testid=b] { background-image: url(/picture) !important } }'),
    ],
    "the body's onresize": brief('kept', '<body onresize="">'),
    'a handler on the visual viewport': brief('kept', scripted('visualViewport.onresize = layOut')),
    'a scroll handler': brief('kept', scripted("document.addEventListener('scroll', layOut)")),
    'an IntersectionObserver': brief('kept', scripted('new IntersectionObserver(layOut).observe(document.body)')),
    'a probe': brief('kept', scripted('window.multiboundProbe = {}')),
    'a frame': brief('kept', '<iframe srcdoc="a"></iframe>'),
    'a srcset': brief('kept', '<img srcset="/a 400w, /b 800w">'),
    'a picture with sources': brief('kept', '<picture><source media="(width: 417px)"><img></picture>'),
    'content-visibility': brief('kept', '<style>@media (width: 417px) { p { content-visibility: auto } }</style>'),
    'a focused field': brief('kept', `<input>${scripted("document.querySelector('input').focus()")}`),
    'a scrolled page': brief('kept', `<p style="height: 200vh"></p>${scripted('scrollTo(0, 10)')}`),
  });
});
