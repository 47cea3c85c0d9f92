export const INK = '#1d2a30';
export const BLANK = '#ffffff';
/** Marks what the user asked to see. No territory color is this strong. */
export const SPOTLIGHT = '#d81b60';
/** Marks what is changed and not saved yet. */
export const PENDING = '#2b7db6';
export const WARNING = '#b45309';
export const ADVICE = '#0b7a4b';

/** From light to dark, so that the order shows without color vision. */
export const SHADES = ['#f7fcdb', '#c9e8b8', '#83ccbb', '#46aec2', '#2b7db6', '#2b4398'];

/** From the second party's strongholds to the first's, with the change of color at an even vote. */
export const LEANS = ['#c9463d', '#ee9173', '#fbdccb', '#d3e5f0', '#7fb6d9', '#2f73b3'];

/** From a link with room to spare to a full one, ever darker. */
export const LOADS = ['#8fd0c0', '#e6b422', '#e2661a', '#7f1d0c'];

/** For stretches of line, which need stronger colors than areas do: Okabe and Ito's scheme. */
export const SPAN_COLORS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#333333'];

/** The color that lies `share` of the way from one #rrggbb color to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (at: number) => {
    const [start, end] = [from, to].map((color) => parseInt(color.slice(at, at + 2), 16)) as [number, number];
    return Math.round(start + (end - start) * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

export const faded = (color: string) => mix(color, '#ffffff', 0.68);
