// What only Phaser has. `over` is a second scene, and a camera's `port` is its viewport.
const passes = (scene, ...steps) => ({ ...scene, steps });
const fails = (scene, step, says) => ({ ...scene, steps: [step].flat(), says });

const box = (name, more) => ({ name, at: [100, 100, 200, 100], ...more });
const parent = (more, ...children) => ({ at: [0, 0], children, ...more });
const wall = (more) => box('wall', { at: [50, 50, 400, 300], colour: 0x884422, ...more });
const [SHIP, PLAY, LOG] = [box('ship'), box('play', { button: true }), { name: 'log', text: 'nothing', at: [20, 560] }];
const SHOWN = '"ship" is shown';

module.exports = {
  'a scroll factor': passes(
    { items: [parent({ scrollFactor: 0 }, SHIP), box('rock')], camera: { x: 1000 } },
    '"ship" is fully on screen',
    '"rock" is not shown',
  ),
  'a turned camera': passes(
    { items: [SHIP, box('corner', { at: [0, 0, 50, 50] })], camera: { angle: 90 } },
    SHOWN,
    '"corner" is not shown',
  ),
  "a camera's viewport": fails({ items: [SHIP], camera: { port: [400, 0, 90, 600] } }, SHOWN, /clipped/),
  'an ignore list': fails({ items: [box('ship', { ignoredBy: [0] })] }, SHOWN, /ignored by every camera/),
  'a camera for the controls': passes(
    { items: [box('ship', { ignoredBy: [0] })], camera: { zoom: 2 }, secondCamera: {} },
    '"ship" is 200 px wide',
  ),
  'a camera that has faded out': fails({ items: [SHIP], camera: { faded: true } }, SHOWN, /camera fade/),
  'a scene over another': fails(
    { items: [SHIP], over: { items: [], camera: { background: 0x223344 } } },
    ['"menu scene" is shown', SHOWN],
    /camera background/,
  ),
  'a sleeping scene': fails({ items: [SHIP], state: 'sleep' }, SHOWN, /not displayed/),
  'a paused scene': passes({ items: [PLAY], state: 'pause' }, '"play" is shown', '"play" is disabled'),
  'a hidden layer': fails({ items: [parent({ layer: true, visible: false }, SHIP)] }, SHOWN, /not displayed/),
  depth: fails({ items: [wall({ depth: 1 }), SHIP] }, SHOWN, /wall/),
  'a wall with round corners': fails({ items: [SHIP, wall({ kind: 'rounded' })] }, SHOWN, /wall/),
  'a wall that is a picture': fails({ items: [SHIP, wall({ kind: 'image' })] }, SHOWN, /wall/),
  'a cropped picture': passes({ items: [box('bar', { kind: 'image', crop: [0, 0, 60, 100] })] }, '"bar" is 60 px wide'),
  ...require('./mask-scenes'),
  'an inverse mask': fails({ items: [parent({ mask: [50, 50, 400, 300], inverse: true }, SHIP)] }, SHOWN, /hole/),
  'a masked row still takes taps': fails(
    { items: [PLAY, LOG, parent({ mask: [400, 400, 50, 50] }, box('row', { button: true }))] },
    '"play" is tapped',
    /hit area of masked row/,
  ),
  'a modal at alpha 0 takes no taps': passes(
    { items: [PLAY, LOG, wall({ alpha: 0, button: true })] },
    '"play" is tapped',
    '"log" has the text "play"',
  ),
  "a name from a scene's field": passes({ items: [box(undefined, { field: 'hero' })] }, '"hero" is shown'),
};
