// Offers the colours of a chosen or dropped image as the brand. The image never leaves the page.

import { quantize, type Quantized } from "colorjs-helmlab/design";
import { byId, element, hex } from "./dom.js";
import type { Change } from "./state.js";

const COUNT = 6;
/** The CIEDE2000 under which two colours are no real choice of brand. */
const ALIKE = 10;
/** A larger image is scaled down to this many pixels on its longer side. */
const MAX_SIDE = 1000;

function dataURLOf(file: File): Promise<string> {
	return new Promise((resolve, reject) => {
		const reader: FileReader = Object.assign(new FileReader(), {
			onload: () => resolve(reader.result as string),
			onerror: reject,
		});
		reader.readAsDataURL(file);
	});
}

async function pixelsOf(file: File): Promise<ImageData> {
	// An <img> reads SVG too, which createImageBitmap does not.
	const image = element("img");
	try {
		image.src = await dataURLOf(file);
		await image.decode();
	} catch {
		throw new Error(`${file.name} is not an image that this browser can read`);
	}
	const scale = Math.min(MAX_SIDE / Math.max(image.width, image.height), 1);
	const [width, height] = [image.width, image.height].map(side => Math.max(Math.round(scale * side), 1));
	const context = element("canvas", { width, height }).getContext("2d") as CanvasRenderingContext2D;
	// Smoothing would add blends that the image does not have.
	context.imageSmoothingEnabled = false;
	context.drawImage(image, 0, 0, width, height);
	return context.getImageData(0, 0, width, height);
}

/** A JPEG's noise turns one ink into several near ones. Each is counted with the commonest that it looks like. */
function withoutLookAlikes(palette: Quantized["palette"]): Quantized["palette"] {
	const kept: Quantized["palette"] = [];
	for (const { color, share } of palette) {
		const alike = kept.find(other => other.color.deltaE2000(color) < ALIKE);
		if (alike) {
			alike.share += share;
		} else {
			kept.push({ color, share });
		}
	}
	return kept;
}

function swatchOf({ color, share }: Quantized["palette"][number], change: Change): HTMLElement {
	const label = `Use ${hex(color)} as the brand: ${Math.round(100 * share)}% of the image`;
	const button = element("button", {
		type: "button",
		title: label,
		ariaLabel: label,
		style: { background: hex(color) },
	});
	button.addEventListener("click", () => change({ brand: hex(color) }));
	return button;
}

export function createPicture(change: Change): void {
	async function offer(file: File): Promise<void> {
		try {
			const { palette } = quantize(await pixelsOf(file), { count: COUNT });
			byId("offers").replaceChildren(...withoutLookAlikes(palette).map(entry => swatchOf(entry, change)));
			byId("picture-status").textContent = `Pick a colour of ${file.name}.`;
		} catch (error) {
			byId("offers").replaceChildren();
			byId("picture-status").textContent = `${(error as Error).message}.`;
		}
		// On a phone, the options scroll in a low pane.
		["picture-status", "offers"].forEach(id => byId(id).scrollIntoView({ block: "nearest" }));
	}

	const input = byId<HTMLInputElement>("picture");
	input.addEventListener("change", () => input.files?.[0] && offer(input.files[0]));
	document.addEventListener(
		"dragover",
		event => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
	);
	document.addEventListener("drop", event => {
		const [file] = event.dataTransfer?.files ?? [];
		if (file) {
			event.preventDefault();
			offer(file);
		}
	});
}
