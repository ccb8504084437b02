// Scores a repainted picture with libjxl's tools, and repaints it with pngquant.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";

export const MISSING = ["pngquant", "butteraugli_main", "ssimulacra_main"].filter(
	name => spawnSync(name).error,
);

export function writePNG(path, { data, width, height }) {
	writeFileSync(
		path,
		PNG.sync.write(
			{ data: Buffer.from(data), width, height },
			{ colorType: 2, filterType: 0, deflateLevel: 1 },
		),
	);
	return path;
}

export function repainted({ width, height }, { palette, indices }) {
	const bytes = palette.map(({ color }) => [...color.coords.map(x => Math.round(255 * x)), 255]);
	const data = new Uint8Array(4 * indices.length);
	indices.forEach((entry, pixel) => data.set(bytes[entry], 4 * pixel));
	return { data, width, height };
}

/** @param dither The strength, or `true` for pngquant's own default. */
export function pngquant(source, path, count, dither) {
	const flags = dither === true ? [] : dither ? [`--floyd=${dither}`] : ["--nofs"];
	execFileSync("pngquant", ["--force", ...flags, "--output", path, `${count}`, source]);
	return path;
}

/** Butteraugli's 3-norm, and SSIMULACRA. Lower is better. */
export function scoresOf(source, path) {
	const printedBy = name => execFileSync(name, [source, path], { encoding: "utf8", stdio: "pipe" });
	return [
		Number(/3-norm: (\S+)/.exec(printedBy("butteraugli_main"))[1]),
		Number(printedBy("ssimulacra_main")),
	];
}
