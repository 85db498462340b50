/** The few shapes that every picture is made of. The screen, PNG and SVG all paint the same ones. */

export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

export interface Type {
  size: number;
  bold?: boolean;
}

/** `y` is the baseline. A halo sets the text off from what lies under it. */
export interface Text extends Point, Type {
  kind: 'text';
  text: string;
  colour: string;
  align?: 'start' | 'middle' | 'end';
  halo?: string;
}

export type Shape =
  | Text
  | { kind: 'line'; from: Point; to: Point; width: number; colour: string }
  | ({ kind: 'disc'; fill?: string; stroke?: string; width?: number } & Disc)
  | { kind: 'polygon'; points: Point[]; fill: string; opacity?: number };

/** By name, bottom first. */
export type Layers = Record<string, Iterable<Shape>>;

export const HALO_WIDTH = 3;
/** Every drawing program has one of these, and their letters are equally wide. */
export const PORTABLE_FONT = "Arial, Helvetica, 'Liberation Sans', sans-serif";

export function rectangle(x: number, y: number, width: number, height: number): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function cssFont({ size, bold }: Type, family: string): string {
  return `${bold ? 600 : 400} ${size}px ${family}`;
}

export type Measure = (text: string, type: Type) => number;

/** Text gets the room that it needs in the page's font and in an SVG's, so that it lies alike in both. */
export function measureIn(family: string): Measure {
  const fonts = [family, PORTABLE_FONT].map((font) => ({
    font,
    context: document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D,
  }));
  return (text, type) =>
    Math.max(
      ...fonts.map(({ font, context }) => {
        context.font = cssFont(type, font);
        return context.measureText(text).width;
      }),
    );
}
