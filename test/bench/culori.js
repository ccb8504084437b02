import { converter } from "culori";

/** A run that converts RGBA bytes to Oklab with culori, into `output`. It is the rival of `many()`. */
export function culoriRun(pixels, output) {
	const toOklab = converter("oklab");
	return () => {
		for (let i = 0, j = 0; i < pixels.length; i += 4, j += 3) {
			const { l, a, b } = toOklab({
				mode: "rgb",
				r: pixels[i] / 255,
				g: pixels[i + 1] / 255,
				b: pixels[i + 2] / 255,
			});
			output[j] = l;
			output[j + 1] = a;
			output[j + 2] = b;
		}
	};
}
