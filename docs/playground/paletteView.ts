import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { categorical, scale, type Gamut, type Role, type Scale } from "colorjs-helmlab/design";
import { byId, copy, element, hex, strip, written } from "./dom.js";
import { colorOrProblem, colorIn, type AnyTheme } from "./read.js";
import { SEEDS, type State } from "./state.js";

/** Black and white have this ratio on the same gray. */
const EVEN_CONTRAST = 4.58;
const PAGES = { light: "#fff", dark: "#0a0a0a" };
const MODES = ["light", "dark"] as const;

let chartCount = "";

function swatch(
	color: Color,
	name: string,
	{ label = "", isOwn = false, page = PAGES.light } = {},
): HTMLElement {
	const background = written(color);
	const painted = new Color(page).mix(hex(color).slice(0, 7), color.alpha, { space: "srgb" });
	return element(
		"button",
		{
			type: "button",
			className: isOwn ? "swatch own" : "swatch",
			title: `Copy ${name}${isOwn ? ", your own colour" : ""}: ${background}`,
			style: { background, color: painted.contrastWCAG21("#000") > EVEN_CONTRAST ? "#000" : "#fff" },
			onclick: () => copy(background, byId("toast")),
		},
		...(label ? [element("b", {}, isOwn ? `${label} ●` : label)] : []),
		color.alpha < 1 ? `${Math.round(100 * color.alpha)}%` : hex(color),
	);
}

/** @param own The hex of the user's own colour. */
function scaleStrip(
	name: string,
	levels: Scale,
	own: string | undefined,
	mode: keyof typeof PAGES = "light",
): HTMLElement {
	const cells = Object.entries(levels).map(([level, color]) =>
		swatch(color, `${name} ${level}`, { label: level, isOwn: hex(color) === own, page: PAGES[mode] }),
	);
	return strip(name, cells, `swatches on-${mode}`);
}

/** Chart colours take a search, and depend on nothing but their count. */
function showCharts(count: string): void {
	if (count !== chartCount) {
		chartCount = count;
		const strips = MODES.map(mode => {
			const colors = categorical(Number(count), { background: PAGES[mode] });
			const cells = colors.map((color, i) => swatch(color, `${mode} series ${i + 1}`, { label: `${i + 1}` }));
			return strip(mode, cells, `swatches on-${mode}`);
		});
		byId("charts").replaceChildren(...strips);
	}
}

export function showPalette({ scales, light, dark }: AnyTheme, state: State): void {
	const gamut = state.gamut as Gamut;
	const given = new Map([
		...(["brand", ...SEEDS] as const).map(name => [name, state[name]] as const),
		...state.color,
	]);
	const ownHexOf = (name: string): string | undefined => {
		const color = colorOrProblem(given.get(name) ?? "");
		return typeof color === "string" ? undefined : hex(gamutMap(color, gamut));
	};
	const brandIn = (mode: "light" | "dark", translucent: boolean): Scale =>
		scale(colorIn(state.brand), { curve: "ui", gamut, mode, translucent });

	byId("scales").replaceChildren(
		...Object.entries(scales).map(([name, levels]) => scaleStrip(name, levels, ownHexOf(name))),
	);
	byId("brand-scales").replaceChildren(
		scaleStrip("dark", brandIn("dark", false), ownHexOf("brand"), "dark"),
		...MODES.map(mode => scaleStrip(`translucent, ${mode}`, brandIn(mode, true), undefined, mode)),
	);
	showCharts(state.series);
	byId("roles").replaceChildren(
		...(Object.keys(light) as Role[]).map(role =>
			element("div", {}, role, swatch(light[role], `light ${role}`), swatch(dark[role], `dark ${role}`)),
		),
	);
}
