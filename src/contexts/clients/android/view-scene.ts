import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { grown } from '../../../geometry/vector';
import { LARGEST_COORDINATE, type NodeData } from '../../../scene/snapshot/parse';
import { SnapshotScene } from '../../../scene/snapshot/snapshot-scene';
import { whyMayBeCut } from './cut-edges';
import type { Display } from './display';
import { isField, type View } from './views';

/** Android has cut every view to what shows, so nothing is left for a viewport to clip. */
const EVERYWHERE = grown({ x: 0, y: 0, width: 0, height: 0 }, LARGEST_COORDINATE / 2);

/** `windows` has the topmost first. Only the `named` views answer to their names. */
export function sceneOfViews(windows: readonly View[], named: readonly View[], display: Display): SnapshotScene {
  const mayBeNamed = new Set(named);
  const nodeOf = (view: View): NodeData => ({
    id: view.id,
    names: mayBeNamed.has(view) ? view.names : [],
    description: view.parent || view.names.length > 0 ? view.description : `a window of ${view.packageName}`,
    role: isField(view) ? 'textbox' : undefined,
    text: view.text,
    shape: mapShape(display.fromDevicePixels, fromRectangle(view.bounds)),
    visible: view.displayed,
    // A window takes every touch inside it, clickable or not.
    takesInput: view.clickable || !view.parent,
    enabled: view.enabled,
    // A disabled layout still passes touches to its children.
    isEnabledAlone: true,
    checked: view.checked,
    isSecret: view.isPassword,
    mayBeCut: whyMayBeCut(view, display.area),
    drawingOrder: view.parent ? view.drawingOrder : -windows.indexOf(view),
    children: view.children.map(nodeOf),
  });
  const scene = new SnapshotScene({
    viewport: display.viewport,
    scrollArea: EVERYWHERE,
    nodes: windows.map(nodeOf),
    shapes: [],
  });
  // The tree has the bounds of views, but not of their text. It lists every check box.
  Object.assign(scene.tells, { textBounds: false, checked: true, fields: true });
  return scene;
}
