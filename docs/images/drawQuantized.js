// Draws the pictures of the quantize guide: a small photograph, that photograph before and after, flat and dithered, and a logo.
import { readFileSync, writeFileSync } from "node:fs";
import { quantize } from "colorjs-helmlab/design";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";

const SOURCE = "../../node_modules/startbootstrap-clean-blog/dist/assets/img/post-sample-image.jpg";
const SHRINK = 3;
const GAP = 8;

function draw(name, width, height, pixelAt, options) {
	const png = new PNG({ width, height });
	for (let i = 0; i < width * height; i++) {
		png.data.set(pixelAt(i % width, Math.floor(i / width)), 4 * i);
	}
	writeFileSync(new URL(name, import.meta.url), PNG.sync.write(png, options));
	return png;
}

const pixelOf = ({ data, width }, x, y) => data.subarray(4 * (y * width + x), 4 * (y * width + x + 1));

const large = jpeg.decode(readFileSync(new URL(SOURCE, import.meta.url)));
const [width, height] = [large.width, large.height].map(size => Math.floor(size / SHRINK));
const photo = draw("orbit.png", width, height, (x, y) => {
	const block = Array.from({ length: SHRINK ** 2 }, (_, i) =>
		pixelOf(large, SHRINK * x + (i % SHRINK), SHRINK * y + Math.floor(i / SHRINK)),
	);
	return [0, 1, 2, 3].map(channel =>
		Math.round(block.reduce((sum, pixel) => sum + pixel[channel], 0) / block.length),
	);
});

function quantized(picture, options) {
	const { palette, indices } = quantize(picture, options);
	const bytes = palette.map(({ color }) => [...color.coords.map(x => Math.round(255 * x)), 255]);
	return (x, y) => bytes[indices[y * picture.width + x]];
}

function drawSideBySide(name, size, panels) {
	const step = size.width + GAP;
	const pixelAt = (x, y) =>
		x % step < size.width ? panels[Math.floor(x / step)](x % step, y) : [0, 0, 0, 0];
	// A picture of few colours compresses best with no filter.
	draw(name, panels.length * step - GAP, size.height, pixelAt, { filterType: 0, deflateStrategy: 0 });
}

drawSideBySide("quantized.png", photo, [
	(x, y) => pixelOf(photo, x, y),
	...[8, 32].map(count => quantized(photo, { count })),
]);
// A part of the photograph at its full size, since scaling would blur the grain.
drawSideBySide(
	"dithered.png",
	{ width: 420, height: large.height },
	[false, true].map(dither => {
		const pixelAt = quantized(large, { count: 16, touching: true, dither });
		return (x, y) => pixelAt(x + 200, y);
	}),
);

// A teal ring with a soft edge and a dark dot, on a clear ground.
draw("logo.png", 64, 64, (x, y) => {
	const radius = Math.hypot(x - 31.5, y - 31.5);
	const coverage = Math.max(Math.min(26 - radius, Math.max(radius - 14, 9 - radius), 1), 0);
	return coverage === 0
		? [0, 0, 0, 0]
		: [...(radius < 12 ? [30, 41, 59] : [13, 148, 136]), Math.round(255 * coverage)];
});
