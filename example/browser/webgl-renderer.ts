import type { ProbeShape } from 'multibound/probe';
import type { Action } from '../client/game-client';
import { nodeFor } from '../client/probe-nodes';
import { actionAt, LOOKS, radiusOf, textSizeOf, type Point, type Size, type Widget } from '../client/widget';
import type { Renderer } from './renderer';
import { FLOATS_PER_VERTEX, useProgram } from './webgl-program';

/** Two triangles. The first three corners are bottom left, bottom right and top left. */
const CORNERS = [
  [0, 1],
  [1, 1],
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 0],
] as const;

function verticesOf(widget: Widget): number[] {
  const { x, y, width, height } = widget.box;
  const fill = LOOKS[widget.look].fill.match(/\w\w/g)!.map((hex) => parseInt(hex, 16) / 255);
  return CORNERS.flatMap(([across, down]) => {
    const position = [x + across * width, y + down * height];
    return [
      ...position,
      (across - 0.5) * width,
      (down - 0.5) * height,
      width / 2,
      height / 2,
      radiusOf(widget),
      ...fill,
    ];
  });
}

/** Read back from what the GPU was given, not from the layout, so that a fault in between shows. */
function shapeIn(vertices: Float32Array, quad: number): ProbeShape {
  const [origin, right, up] = [0, 1, 2].map((corner) => {
    const at = (quad * CORNERS.length + corner) * FLOATS_PER_VERTEX;
    return { x: vertices[at]!, y: vertices[at + 1]! };
  }) as [Point, Point, Point];
  return {
    origin,
    right: { x: right.x - origin.x, y: right.y - origin.y },
    up: { x: up.x - origin.x, y: up.y - origin.y },
  };
}

function lettering(widgets: readonly Widget[], { width, height }: Size): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = Object.assign(canvas.getContext('2d', { willReadFrequently: true })!, {
    textAlign: 'center',
    textBaseline: 'middle',
  });
  pen.scale(devicePixelRatio, devicePixelRatio);
  for (const widget of widgets.filter(({ text }) => text)) {
    const { box, look, text = '' } = widget;
    Object.assign(pen, { font: `600 ${textSizeOf(widget)}px system-ui, sans-serif`, fillStyle: LOOKS[look].ink });
    pen.fillText(text, box.x + box.width / 2, box.y + box.height / 2);
  }
  return canvas;
}

export function webglRenderer(perform: (action: Action) => void): Renderer {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const gl = canvas.getContext('webgl2', { antialias: false });
  if (!gl) throw new Error('This browser has no WebGL 2');
  const program = useProgram(gl);
  let drawn = { widgets: [] as readonly Widget[], vertices: new Float32Array(), viewport: { width: 1, height: 1 } };

  canvas.onclick = ({ offsetX: x, offsetY: y }) => {
    const action = actionAt(drawn.widgets, { x, y });
    if (action) perform(action);
  };
  onkeydown = ({ key, ctrlKey, metaKey }) => {
    const typed = drawn.widgets.find(({ look }) => look === 'field')?.text;
    if (typed === undefined || ctrlKey || metaKey) return;
    if (key === 'Backspace' || key.length === 1)
      perform({ do: 'type', key: key === 'Backspace' ? typed.slice(0, -1) : typed + key });
  };

  return {
    draw(widgets, viewport) {
      drawn = { widgets, viewport, vertices: new Float32Array(widgets.flatMap(verticesOf)) };
      const [width, height] = [
        Math.round(viewport.width * devicePixelRatio),
        Math.round(viewport.height * devicePixelRatio),
      ];
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      gl.viewport(0, 0, width, height);
      gl.uniform2f(gl.getUniformLocation(program, 'viewport'), viewport.width, viewport.height);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, lettering(widgets, canvas));
      gl.bufferData(gl.ARRAY_BUFFER, drawn.vertices, gl.DYNAMIC_DRAW);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArrays(gl.TRIANGLES, 0, widgets.length * CORNERS.length);
    },
    probe: {
      element: canvas,
      snapshot: () => ({
        viewport: drawn.viewport,
        nodes: drawn.widgets.map((widget, quad) => nodeFor(widget, shapeIn(drawn.vertices, quad))),
      }),
    },
  };
}
