// For the engines whose masks may have several parts, which an item lists as its `windows`.
const windows = [
  [100, 100, 100, 100],
  [400, 100, 100, 100],
];
const children = [
  { name: 'moon', at: [420, 120, 50, 50] },
  { name: 'ship', at: [250, 120, 50, 50] },
];

module.exports = {
  'in the gap of a mask': {
    items: [{ at: [0, 0], windows, children }],
    steps: ['"moon" is shown', '"ship" is not shown', '"ship" is shown'],
    says: /clipped away by its mask/,
  },
};
