import Color from "colorjs.io";
import { cube } from "./random.js";

export const hex = color => new Color(color).to("srgb").toString({ format: "hex", collapse: false });

/** Seeded 8-bit sRGB colours. */
export const hexColors = (count, seed) => cube(count, seed).map(rgb => hex(new Color("srgb", rgb)));

export const isInside = (color, gamut) =>
	color.spaceId === gamut && color.coords.every(x => x >= 0 && x <= 1);
