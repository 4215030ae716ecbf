/** The attributes of a vertex, in buffer order, with the number of floats in each. */
const ATTRIBUTES = { position: 2, fromCentre: 2, halfSize: 2, radius: 1, fill: 4 };

export const FLOATS_PER_VERTEX = Object.values(ATTRIBUTES).reduce((sum, size) => sum + size);

const VERTEX_SHADER = `#version 300 es
uniform vec2 viewport;
in vec2 position, fromCentre, halfSize; in float radius; in vec4 fill;
out vec2 vScreen, vFromCentre, vHalfSize; out float vRadius; out vec4 vFill;
void main() {
  vScreen = position / viewport; vFromCentre = fromCentre; vHalfSize = halfSize; vRadius = radius; vFill = fill;
  gl_Position = vec4((vScreen * 2. - 1.) * vec2(1, -1), 0, 1);
}`;

/** A rounded box by its signed distance, with the lettering laid over it. Colours are premultiplied. */
const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D lettering;
in vec2 vScreen, vFromCentre, vHalfSize; in float vRadius; in vec4 vFill;
out vec4 colour;
void main() {
  float outside = length(max(abs(vFromCentre) - vHalfSize + vRadius + .5, 0.)) - vRadius - .5;
  vec4 ink = texture(lettering, vScreen);
  colour = (ink + vec4(vFill.rgb, 1) * vFill.a * (1. - ink.a)) * clamp(.5 - outside, 0., 1.);
}`;

/** Compiles the shaders, and binds the one buffer and the one texture that they use. */
export function useProgram(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS))
    throw new Error(gl.getProgramInfoLog(program) ?? 'The shaders did not link');
  gl.useProgram(program);

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  let offset = 0;
  for (const [name, size] of Object.entries(ATTRIBUTES)) {
    const location = gl.getAttribLocation(program, name);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, FLOATS_PER_VERTEX * 4, offset * 4);
    offset += size;
  }
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  return program;
}
