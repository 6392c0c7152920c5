// What the pictures' TikZ exports share. Places are in a picture's own units, with y downwards.

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** The light colours of `.colour-0` to `.colour-5` in zoomed.css. */
export const TIKZ_COLOURS = ['1B5585', 'B3401E', '1F7044', '7A3E9D', '8A6400', 'A82B6B'];
export const COLOUR_COUNT = TIKZ_COLOURS.length;

export const round = (value: number): string => String(Number(value.toFixed(2)));
export const at = ({ x, y }: Spot): string => `(${round(x)},${round(-y)})`;
export const polygon = (corners: readonly Spot[]): string => `${corners.map(at).join(' -- ')} -- cycle`;
