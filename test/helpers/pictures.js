// Photographs from two of Start Bootstrap's themes, which are under the MIT licence. None is copied into this repository.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import jpeg from "jpeg-js";
import { ROOT } from "./project.js";

const PHOTOGRAPHS = {
	home: "clean-blog/dist/assets/img/home-bg.jpg",
	about: "clean-blog/dist/assets/img/about-bg.jpg",
	contact: "clean-blog/dist/assets/img/contact-bg.jpg",
	post: "clean-blog/dist/assets/img/post-bg.jpg",
	intro: "business-casual/dist/assets/img/intro.jpg",
	cafe: "business-casual/dist/assets/img/about.jpg",
};

export const PHOTOGRAPH_NAMES = Object.keys(PHOTOGRAPHS);

/** The middle of a picture, no larger than the given size. */
export function cropped({ data, width, height }, mostWidth, mostHeight) {
	const [w, h] = [Math.min(width, mostWidth), Math.min(height, mostHeight)];
	const result = new Uint8ClampedArray(4 * w * h);
	for (let y = 0; y < h; y++) {
		const start = 4 * ((y + ((height - h) >> 1)) * width + ((width - w) >> 1));
		result.set(data.subarray(start, start + 4 * w), 4 * w * y);
	}
	return { data: result, width: w, height: h };
}

/** A photograph of 1 to 2 megapixels, like an `ImageData`. */
export function photograph(name) {
	const file = readFileSync(join(ROOT, `node_modules/startbootstrap-${PHOTOGRAPHS[name]}`));
	return cropped(jpeg.decode(file, { useTArray: true }), 1600, 1200);
}
