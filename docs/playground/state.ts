// The page's state is a flat object of text, and lives in its address. A name is that of the command line's option.

import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { theme } from "colorjs-helmlab/design";

export const SEEDS = ["neutral", "accent", "secondary", "destructive", "success", "warning", "info"];

export const DEFAULTS = {
	brand: "#4f46e5",
	contrast: "AA",
	"adjust-brand": "",
	...Object.fromEntries(SEEDS.map(name => [name, ""])),
	gamut: "srgb",
	vision: "normal",
	format: "shadcn",
	notation: "usual",
	dark: "usual",
	from: "blue",
	to: "white",
	view: "components",
	/** Each added colour, as `name=colour`. */
	color: [],
};

export function stateFromAddress() {
	const query = new URLSearchParams(location.search);
	const entries = Object.entries(DEFAULTS).map(([name, usual]) => [name, query.get(name) ?? usual]);
	return { ...Object.fromEntries(entries), color: query.getAll("color") };
}

export function saveToAddress(state) {
	const changed = Object.entries(state).filter(([name, value]) => value !== DEFAULTS[name]);
	const query = `${new URLSearchParams(changed.flatMap(([name, value]) => [value].flat().map(one => [name, one])))}`;
	history.replaceState(null, "", query ? `?${query}` : location.pathname);
}

/** A field's colour, or nothing. Hex works without its #. */
export function colorInField(text) {
	try {
		const color = new Color(/^[\da-f]{3,8}$/i.test(text.trim()) ? `#${text.trim()}` : text.trim());
		return gamutMap(color) && color;
	} catch {
		return undefined;
	}
}

export function addedOf({ color }) {
	return color.map(entry => [entry.split("=")[0], entry.split("=").slice(1).join("=")]);
}

export function themeOf(state) {
	const read = text => colorInField(text) ?? text;
	return theme(read(state.brand), {
		...Object.fromEntries(SEEDS.filter(name => state[name].trim()).map(name => [name, read(state[name])])),
		colors: Object.fromEntries(addedOf(state).map(([name, text]) => [name, read(text)])),
		contrast: state.contrast,
		adjustBrand: state["adjust-brand"] !== "",
		gamut: state.gamut,
	});
}
