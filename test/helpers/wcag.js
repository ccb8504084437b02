import Color from "colorjs.io";

// WCAG 2.2's definitions of relative luminance and contrast ratio, written out apart from the product.

const linear = byte => (byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
export const bytesOf = color =>
	color.to("srgb").coords.map(x => Math.round(255 * Math.min(Math.max(x, 0), 1)));

export function ratioOfBytes(one, two) {
	const [dark, light] = [one, two].map(luminance).sort((a, b) => a - b);
	return (light + 0.05) / (dark + 0.05);
}

/** The ratio on an sRGB display: clipped, blended and rounded to 8 bits. */
export function paintedRatio(foreground, background) {
	const [over, under] = [Color.get(foreground), bytesOf(Color.get(background))];
	const shown = bytesOf(over).map((x, i) => Math.round(over.alpha * x + (1 - over.alpha) * under[i]));
	return ratioOfBytes(shown, under);
}

/** The lower of Color.js's ratio and WCAG's. */
export const lowerRatio = (one, two) => Math.min(Color.contrastWCAG21(one, two), paintedRatio(one, two));
