import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { bundle } from "../helpers/bundle.js";
import { scratchFolder } from "../helpers/project.js";

const SOURCE = `
	import { argbFromHex, argbFromRgb, Cam16, Hct, MaterialDynamicColors, QuantizerCelebi, SchemeTonalSpot, TonalPalette } from "@material/material-color-utilities";

	export function tones(hex) {
		const palette = TonalPalette.fromInt(argbFromHex(hex));
		return [98, 95, 90, 80, 70, 60, 50, 40, 30, 20, 10].map(tone => palette.tone(tone));
	}

	export function celebi(bytes, count) {
		const pixels = [];
		for (let i = 0; i < bytes.length; i += 4) {
			pixels.push(((255 << 24) | (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2]) >>> 0);
		}
		return [...QuantizerCelebi.quantize(pixels, count).keys()].map(argb => [16, 8, 0].map(shift => (argb >> shift) & 255));
	}

	export function ucsOf([r, g, b]) {
		const { jstar, astar, bstar } = Cam16.fromInt(argbFromRgb(r, g, b));
		return [jstar, astar, bstar];
	}

	const ROLES = new MaterialDynamicColors().allColors;

	export function schemes(hex) {
		const seed = Hct.fromInt(argbFromHex(hex));
		return [false, true].map(isDark => {
			const scheme = new SchemeTonalSpot(seed, isDark, 0);
			return ROLES.map(role => role.getArgb(scheme));
		});
	}`;

// Material's package leaves the extensions off some of its imports, so Node cannot load it unbundled.
const path = join(scratchFolder(), "material.mjs");
writeFileSync(path, await bundle(SOURCE, { folder: fileURLToPath(new URL(".", import.meta.url)) }));

/** The address of a module with Material's `tones` of a colour, its light and dark `schemes`, its quantizer and its CAM16-UCS. */
export const MATERIAL = `${pathToFileURL(path)}`;
