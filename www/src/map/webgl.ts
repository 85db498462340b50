/**
 * Draws every straight piece of every segment as a quad with round ends. The quads are made from two textures, with no
 * instancing: machines with no graphics card draw instances one by one, which made deck.gl's paths 30 times slower.
 */
import { createProgramInfo, createTexture, type ProgramInfo, setUniforms } from 'twgl.js';
import { type Appearance, MOST_PENS, widthsOf } from './appearance.js';
import type { Plane, View } from './plane.js';

const ROW = 4096;
/** Firefox refuses a draw of over 30 million vertices. */
const PIECES_A_DRAW = 1_000_000;

const VERTEX = `#version 300 es
uniform highp sampler2D points;
uniform highp usampler2D pieces; // Each one's first point and pen.
uniform vec4 pens[${MOST_PENS}]; // Colour and width.
uniform vec2 middle, size;
uniform float scale;
out vec2 place; // In pixels from the piece's middle, along it and across it.
flat out float halfLength;
flat out vec4 pen;

ivec2 cell(int index) { return ivec2(index % ${ROW}, index / ${ROW}); }
vec2 point(int index) { return (texelFetch(points, cell(index), 0).xy - middle) * scale; }

void main() {
  ivec2 piece = ivec2(texelFetch(pieces, cell(gl_VertexID / 6), 0).xy);
  vec2 from = point(piece.x), to = point(piece.x + 1);
  pen = pens[piece.y];
  halfLength = distance(from, to) / 2.0;
  vec2 along = halfLength > 0.0 ? normalize(to - from) : vec2(1, 0);
  vec2 corner = vec2((ivec2(22, 52) >> (gl_VertexID % 6)) & 1) * 2.0 - 1.0;
  place = corner * (vec2(halfLength, 0) + pen.w / 2.0 + 0.5);
  vec2 pixel = (from + to) / 2.0 + place.x * along + place.y * vec2(-along.y, along.x);
  gl_Position = vec4(vec2(2, -2) * pixel / size, 0, 1);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
in vec2 place;
flat in float halfLength;
flat in vec4 pen;
out vec4 colour;

void main() {
  float away = length(vec2(max(abs(place.x) - halfLength, 0.0), place.y));
  colour = vec4(pen.rgb, 1) * clamp(pen.w / 2.0 + 0.5 - away, 0.0, min(pen.w, 1.0));
}`;

function piecesOf({ starts }: Plane, { order, penOf }: Appearance): Uint32Array {
  const pieces = new Uint32Array(2 * (starts[order.length] - order.length));
  let at = 0;
  for (const segment of order) {
    for (let point = starts[segment]; point < starts[segment + 1] - 1; point++) {
      pieces[at++] = point;
      pieces[at++] = penOf[segment];
    }
  }
  return pieces;
}

export class WebGlLines {
  readonly canvas: HTMLCanvasElement;
  readonly #gl: WebGL2RenderingContext;
  readonly #program: ProgramInfo;
  readonly #textures: Record<string, WebGLTexture> = {};
  #plane: Plane | undefined;
  #appearance: Appearance | undefined;

  /** Null without WebGL 2. */
  static create(): WebGlLines | null {
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
    const program = gl && createProgramInfo(gl, [VERTEX, FRAGMENT]);
    return gl && program && new WebGlLines(gl, program);
  }

  private constructor(gl: WebGL2RenderingContext, program: ProgramInfo) {
    this.canvas = gl.canvas as HTMLCanvasElement;
    this.#gl = gl;
    this.#program = program;
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.useProgram(program.program);
  }

  /** False once the browser has taken the context away, or if the points pass the largest texture. */
  canDraw({ points }: Plane): boolean {
    const side = this.#gl.getParameter(this.#gl.MAX_TEXTURE_SIZE);
    return side >= ROW && points.length / 2 <= side * ROW;
  }

  /** Resolves when the lines are drawn. `ratio` is the canvas's pixels to each of the view's. */
  async draw(plane: Plane, appearance: Appearance, view: View, ratio: number): Promise<void> {
    const gl = this.#gl;
    if (plane !== this.#plane) this.#upload('points', plane.points, gl.RG32F);
    if (appearance !== this.#appearance) this.#upload('pieces', piecesOf(plane, appearance), gl.RG32UI);
    [this.#plane, this.#appearance] = [plane, appearance];

    const size = [Math.round(view.width * ratio), Math.round(view.height * ratio)];
    if (this.canvas.width !== size[0] || this.canvas.height !== size[1])
      [this.canvas.width, this.canvas.height] = size;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    const widths = widthsOf(appearance, plane.grain * view.scale);
    const pens = appearance.pens.flatMap(({ colour }, pen) => [
      ...[1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255),
      widths[pen] * ratio,
    ]);
    setUniforms(this.#program, {
      ...this.#textures,
      pens,
      size,
      middle: [view.x, view.y],
      scale: view.scale * ratio,
    });
    const count = plane.points.length / 2 - appearance.order.length;
    for (let first = 0; first < count; first += PIECES_A_DRAW)
      gl.drawArrays(gl.TRIANGLES, 6 * first, 6 * Math.min(PIECES_A_DRAW, count - first));

    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
      await new Promise((resume) => setTimeout(resume, 4));
    gl.deleteSync(fence);
  }

  /** A page may hold only about 16 contexts. */
  destroy(): void {
    this.canvas.remove();
    this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #upload(name: string, pairs: Float32Array | Uint32Array, internalFormat: number): void {
    const height = Math.ceil(pairs.length / 2 / ROW);
    const src = new (pairs instanceof Float32Array ? Float32Array : Uint32Array)(2 * ROW * height);
    src.set(pairs);
    const gl = this.#gl;
    gl.deleteTexture(this.#textures[name] ?? null);
    this.#textures[name] = createTexture(gl, {
      src,
      width: ROW,
      height,
      internalFormat,
      minMag: gl.NEAREST,
      auto: false,
    });
  }
}
