import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { chartPalette, radixScale, scale, type Gamut, type Role } from "colorjs-helmlab/design";
import { byId, copy, element, hex, strip, written } from "./dom.js";
import { colorOrProblem, colorIn, type AnyTheme } from "./read.js";
import { SEEDS, type State } from "./state.js";

/** Black and white have this ratio on the same gray. */
const EVEN_CONTRAST = 4.58;
const PAGES = { light: "#fff", dark: "#0a0a0a" };
const RADIX_DARK_PAGE = "#111";
const MOST_SERIES = 12;
const MODES = ["light", "dark"] as const;

/** The last chart palette, and what it was made from. Its search takes half a second. */
let charts: { key: string; light: Color[]; dark: Color[] } | undefined;
let chartTimer: number | undefined;
/** The search waits for so long a pause, so that typing and dragging stay smooth. */
const CHART_DELAY_MS = 200;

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
		color.alpha < 1 ? `${Math.round(100 * color.alpha)}%` : background.replace(/^color\(\S+ |\)$/g, ""),
	);
}

interface Row {
	label: string;
	/** What each colour's custom property starts with. */
	stem: string;
	colors: Record<string, Color>;
	/** The hex of the user's own colour. */
	own?: string | undefined;
	page?: string;
}

function rowOf({ label, stem, colors, own, page = PAGES.light }: Row): HTMLElement {
	const entries = Object.entries(colors);
	const css = entries.map(([level, color]) => `--${stem}-${level}: ${written(color)};`).join("\n");
	const name = element(
		"button",
		{
			type: "button",
			className: "row-name",
			title: `Copy the row ${label}`,
			onclick: () => copy(css, byId("toast"), `the row ${label}`),
		},
		label,
	);
	const cells = entries.map(([level, color]) =>
		swatch(color, `${label} ${level}`, { label: level, isOwn: hex(color) === own, page }),
	);
	const row = strip(name, cells, "swatches");
	(row.lastElementChild as HTMLElement).style.background = page;
	return row;
}

function brandRows(state: State, own: string | undefined): HTMLElement[] {
	const [brand, curve] = [colorIn(state.brand), state.scale as "ui" | "even" | "contrast" | "radix"];
	return [false, true].flatMap(translucent =>
		MODES.map(mode => {
			const options = { gamut: state.gamut as Gamut, mode, translucent };
			const colors = curve === "radix" ? radixScale(brand, options) : scale(brand, { ...options, curve });
			const page = curve === "radix" && mode === "dark" ? RADIX_DARK_PAGE : PAGES[mode];
			return rowOf({ label: translucent ? `translucent, ${mode}` : mode, stem: "brand", colors, own, page });
		}),
	);
}

function showCharts(theme: AnyTheme, state: State): void {
	const [background, darkBackground] = MODES.map(mode => hex(theme[mode].background));
	const key = [state.brand, background, darkBackground].join();
	function show(): void {
		const include = [gamutMap(colorIn(state.brand))];
		const found =
			charts?.key === key
				? charts
				: { key, ...chartPalette(MOST_SERIES, { include, background, darkBackground }) };
		charts = found;
		const rows = MODES.map(mode => {
			const colors = Object.fromEntries(
				found[mode].slice(0, Number(state.series)).map((color, i) => [i + 1, color]),
			);
			return rowOf({
				label: mode,
				stem: "series",
				colors,
				page: mode === "dark" ? darkBackground : background,
			});
		});
		byId("charts").replaceChildren(...rows);
	}
	clearTimeout(chartTimer);
	if (charts && charts.key !== key) {
		chartTimer = setTimeout(show, CHART_DELAY_MS);
	} else {
		show();
	}
}

export function showPalette(theme: AnyTheme, state: State): void {
	const { scales, light, dark } = theme;
	const gamut = state.gamut as Gamut;
	const given = new Map([
		...(["brand", ...SEEDS] as const).map(name => [name, state[name]] as const),
		...state.color,
	]);
	const ownHexOf = (name: string): string | undefined => {
		const color = colorOrProblem(given.get(name) ?? "");
		return typeof color === "string" ? undefined : hex(gamutMap(color, gamut));
	};

	byId("scales").replaceChildren(
		...Object.entries(scales).map(([name, colors]) =>
			rowOf({ label: name, stem: name, colors, own: ownHexOf(name) }),
		),
	);
	byId("brand-scales").replaceChildren(...brandRows(state, ownHexOf("brand")));
	showCharts(theme, state);
	byId("roles").replaceChildren(
		...(Object.keys(light) as Role[]).map(role =>
			element("div", {}, role, swatch(light[role], `light ${role}`), swatch(dark[role], `dark ${role}`)),
		),
	);
}
