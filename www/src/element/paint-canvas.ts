/** Paints shapes on a canvas. */
import { cssFont, HALO_WIDTH, type Shape } from './shapes.js';

/** Clears a canvas, gives it this size, and returns a context in which one unit is `density` pixels. */
export function contextOf(
  canvas: HTMLCanvasElement,
  { width, height }: { width: number; height: number },
  density: number,
): CanvasRenderingContext2D {
  [canvas.width, canvas.height] = [Math.round(width * density), Math.round(height * density)];
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(density, density);
  context.lineJoin = 'round';
  context.direction = 'ltr';
  return context;
}

/** Each shape is painted by itself: browsers have fast ways for a single line or circle, and none for a path of thousands. */
export function painterOn(context: CanvasRenderingContext2D, font: string): (shape: Shape) => void {
  // Setting a colour parses it, and neighbouring shapes mostly share theirs.
  let [fillStyle, strokeStyle] = ['', ''];
  const fillWith = (colour: string): void => {
    if (colour !== fillStyle) context.fillStyle = fillStyle = colour;
  };
  const strokeWith = (colour: string, width: number): void => {
    if (colour !== strokeStyle) context.strokeStyle = strokeStyle = colour;
    context.lineWidth = width;
  };
  return (shape) => {
    context.beginPath();
    if (shape.kind === 'line') {
      context.moveTo(shape.from.x, shape.from.y);
      context.lineTo(shape.to.x, shape.to.y);
      strokeWith(shape.colour, shape.width);
      context.stroke();
    } else if (shape.kind === 'disc') {
      context.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
      if (shape.fill) {
        fillWith(shape.fill);
        context.fill();
      }
      if (shape.stroke) {
        strokeWith(shape.stroke, shape.width ?? 1);
        context.stroke();
      }
    } else if (shape.kind === 'polygon') {
      for (const { x, y } of shape.points) context.lineTo(x, y);
      fillWith(shape.fill);
      context.globalAlpha = shape.opacity ?? 1;
      context.fill();
      context.globalAlpha = 1;
    } else {
      context.font = cssFont(shape, font);
      context.textAlign = shape.align === 'middle' ? 'center' : (shape.align ?? 'start');
      if (shape.halo) {
        strokeWith(shape.halo, HALO_WIDTH);
        context.strokeText(shape.text, shape.x, shape.y);
      }
      fillWith(shape.colour);
      context.fillText(shape.text, shape.x, shape.y);
    }
  };
}
