import type { Layers, Node, Reading } from "../node.js";
import { isObject, member, type JSONObject } from "../parse.js";
import { choose } from "./contexts.js";
import { readDTCG } from "./dtcg.js";

export function isMaterial(file: JSONObject): boolean {
	return ["light", "dark"].some(mode => typeof member(member(file.schemes, mode), "primary") === "string");
}

const READ = ["schemes", "palettes", "seed", "coreColors", "extendedColors", "description"];

/** Strings, in objects up to `depth` deep, as DTCG colour tokens. */
function asTokens(node: unknown, depth: number): unknown {
	if (isObject(node) && depth > 0) {
		return Object.fromEntries(
			Object.entries(node).map(([name, child]) => [name, asTokens(child, depth - 1)]),
		);
	}
	return node === undefined ? undefined : { $type: "color", $value: node };
}

function extendedColors(colors: unknown): JSONObject | undefined {
	if (!Array.isArray(colors) || colors.length === 0) {
		return undefined;
	}
	return Object.fromEntries(
		colors.map(color => [
			color?.name,
			{ $type: "color", $value: color?.color, $description: color?.description || undefined },
		]),
	);
}

/** Material Theme Builder's JSON export. Its roles stand at the top, beside its palettes and source colours. */
export function readMaterial(file: JSONObject, reading: Reading): Layers {
	const schemes = file.schemes as JSONObject;
	const levels = ["medium", "high"].filter(level => `light-${level}-contrast` in schemes);
	const axis = {
		name: "contrast",
		contexts: ["standard", ...levels],
		default: "standard",
		path: ["schemes"],
	};
	const level = choose(axis, reading).light;
	const suffix = level === "standard" ? "" : `-${level}-contrast`;

	const isKnown = (name: string): boolean => /^(light|dark)(-(medium|high)-contrast)?$/.test(name);
	const unknown = [
		...Object.keys(file)
			.filter(key => !READ.includes(key))
			.map(key => [key]),
		...Object.keys(schemes)
			.filter(name => !isKnown(name))
			.map(name => ["schemes", name]),
	];
	unknown.forEach(path =>
		reading.skip({ kind: "unsupported", path, reason: "not a part of a Material theme that is read" }),
	);

	const shared = readDTCG(
		{
			$description: file.description,
			seed: asTokens(file.seed, 0),
			coreColors: asTokens(file.coreColors, 1),
			extendedColors: extendedColors(file.extendedColors),
			palettes: asTokens(file.palettes, 2),
		},
		reading,
	);
	const [light, dark] = ["light", "dark"].map((mode): Node[] => {
		const scheme = schemes[mode + suffix];
		return isObject(scheme) ? [readDTCG(asTokens(scheme, 1) as JSONObject, reading)] : [];
	});
	if (light.length === 0) {
		reading.notes.add("The theme has no light scheme, so the dark one serves in both modes");
	}
	return { light: [...(light.length > 0 ? light : dark), shared], dark: [...light, ...dark, shared] };
}
