const { describe, it } = require('node:test');
const { expect } = require('chai');
const { errorOf } = require('../../helpers/expectations');
const { engineSuite, gameOpener } = require('./suite');

const passes = (world, ...steps) => ({ world, steps });
const hidden = (world, name, says) => ({ world, steps: [`"${name}" is not shown`, `"${name}" is shown`], says });

describe('three.js, minified', () =>
  engineSuite(gameOpener('three.mjs'), {
    'a button on a modal': passes('veiled', '"ok" is tapped', '"log" has the text "ok"'),
    'a modal in depth': { world: 'veiled', steps: ['"ship" is shown', '"ship" is tapped'], says: /covered by "veil"/ },
    'a small pane is no modal': passes('glazed', '"ship" is tapped'),
    'mist that lets taps through': passes('misty', '"ship" is tapped'),
    'a shape is a projection': passes('unseen', '"near" is 200 px wide'),
    'opacity does nothing to a material that is not transparent': passes('unseen', '"rock" is shown'),
    'behind the camera': hidden('unseen', 'chaser', /behind the camera/),
    'beyond the far plane': hidden('unseen', 'star', /far plane/),
    'on another layer': hidden('unseen', 'ghost', /layer/),
    'facing away': hidden('unseen', 'poster', /faces away/),
    'behind a wall that comes first': hidden('walled', 'ship', /behind "wall"/),
    'under a floor that runs past the camera': hidden('depths', 'coin', /behind "floor"/),
    'through a hole': passes('depths', '"gem" is shown', '"ring" is shown', '"floor" is shown'),
    'the child of a hidden mesh': passes('depths', '"flag" is shown'),
    'with no depth test': passes('depths', '"marker" is shown'),
    'a tap on the part that shows': passes('peeping', '"ship" is tapped', '"log" has the text "ship"'),
    'a HUD and its world': passes('hud', '"panel" is 200 px wide', '"moon" is 50 px wide'),
    'under a HUD': hidden('hud', 'ship', /behind "panel"/),
    'a viewport': passes('inset', '"dot" is 25 px wide', '"ship" is 100 px wide', '"dot" is below "ship"'),
    'under another viewport': hidden('inset', 'coin', /behind/),
    'post-processing': passes('glowing', '"moon" is 50 px wide', '"wall" is shown 1 time', '"ship" is not shown'),
    'a target that is only a texture': passes('television', '"television" is 200 px wide', '"actor" is not shown'),
    'a mirror, which draws in the middle of a frame': passes('mirrored', '"ship" is shown 1 time', '"gun" is shown'),
    'a crowd': passes('crowd', '"hero" is shown', '"thief" is not shown'),
    'a sprite': passes('kinds', '"badge" is 60 px wide', '"badge" is 30 px high'),
    instances: passes('kinds', '"tree" is shown 2 times', '"rock" is shown 2 times'),
    'a skinned mesh': passes('kinds', '"hero" is 120 px wide'),
  }));

describe('a three.js from the future', () => {
  const js = `{
    const tools = __THREE_DEVTOOLS__;
    const dispatch = tools.dispatchEvent.bind(tools);
    tools.dispatchEvent = (event) =>
      dispatch(event.type === 'register' ? new CustomEvent('register', { detail: { revision: '300' } }) : event);
  }`;
  const show = gameOpener('three.mjs', { banner: { js } });

  it('is refused by name', async () => {
    const attempt = show({ items: [] }).then(({ waiting }) => waiting.perform('"ship" is not shown'));
    expect((await errorOf(attempt)).message).to.match(/three\.js r300, and Multibound knows only/);
  });
});
