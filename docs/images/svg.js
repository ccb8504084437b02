// What the manual's SVG pictures share.
import { writeFileSync } from "node:fs";
import Color from "colorjs.io";
import "colorjs-helmlab";

export const MARGIN = 16;
export const WIDTH = 864;
export const DARK = "#0a0a0a";
export const PALE_TEXT = 'fill="#ddd"';

const short = x => Number(x.toFixed(1));

export const hex = color => new Color(color).to("srgb").toString({ format: "hex", collapse: false });
export const text = (x, y, words, attributes = "") =>
	`<text x="${short(x)}" y="${short(y)}" ${attributes}>${words}</text>`;
export const heading = (x, y, words) => text(x, y, words, 'font-weight="bold" font-size="15"');
export const centred = (x, y, words, attributes = "") =>
	text(x, y, words, `text-anchor="middle" ${attributes}`);

export function box(x, y, width, height, color) {
	return `<rect x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" fill="${hex(color)}" shape-rendering="crispEdges"/>`;
}

export function strip(colors, x, y, width, height = 30) {
	const cell = width / colors.length;
	// Opaque cells overlap, so that no hairline shows between them.
	return colors.map((color, i) => box(x + i * cell, y, cell + (color.alpha < 1 ? 0 : 0.2), height, color));
}

export function save(name, height, parts) {
	const size = `width="${WIDTH + 2 * MARGIN}" height="${height}"`;
	const svg = [
		`<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
		`<rect ${size} fill="#fff"/>`,
		...parts.flat(Infinity),
		"</svg>\n",
	];
	writeFileSync(new URL(name, import.meta.url), svg.join("\n"));
}
