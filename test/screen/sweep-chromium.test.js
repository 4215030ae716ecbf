const { describe } = require('node:test');
const { brief, scripted, styled, sweepCases } = require('./sweep-pages');

describe('a long sweep', () => {
  sweepCases({
    'a media query, and scripts that wait for other things': [
      'skipped',
      styled() + scripted("onclick = layOut; matchMedia('(width: 1px)').matches"),
    ],
    'a resize handler': brief('kept', scripted("addEventListener('resize', layOut)")),
    'a listener for a media query': brief('kept', scripted("matchMedia('(width: 417px)').addListener(layOut)")),
    'a ResizeObserver': brief('kept', scripted('new ResizeObserver(layOut).observe(document.body)')),
  });
});
