import { ensureContrast, type ThemeCheck } from "colorjs-helmlab/design";
import { element, hex } from "./dom.js";
import { themeOf, type AnyTheme } from "./read.js";
import type { Change, State } from "./state.js";

type Warning = Extract<ThemeCheck, { kind: "warning" }>;
type Remedy = [label: string, patch: Partial<State>];

export interface Notice {
	/** The card that shows the trouble. */
	place: string;
	mode: string;
	texts: string[];
	remedy: Remedy | undefined;
}

/** Colours that still read as each status, to try in place of one that the brand is too like. */
const OTHER_COLORS: Record<string, string[]> = {
	destructive: ["#be185d", "#c2410c", "#a21caf", "#b91c1c"],
	success: ["#0d9488", "#4d7c0f", "#0e7490", "#15803d"],
	warning: ["#eab308", "#f97316", "#c2410c", "#fde047"],
};

/** Changes of state that may settle a warning, each with its button's label. */
function candidatesFor({ roles: [front, ground], required = 0 }: Warning, { light }: AnyTheme): Remedy[] {
	if (front === "primary-foreground") {
		return [["Adjust the brand", { "adjust-brand": "on" }]];
	}
	if (front === "accent") {
		return ["", "#2563eb", "#16a34a"].map(accent => [`Use ${accent || "the automatic"} accent`, { accent }]);
	}
	if (front !== "primary") {
		return required > 4.5 ? [["Use AA", { contrast: "AA" }]] : [];
	}
	if (ground in OTHER_COLORS) {
		return OTHER_COLORS[ground].map(color => [`Use ${color} for ${ground}`, { [ground]: color }]);
	}
	return [4.2, 5, 6]
		.map(ratio => hex(ensureContrast(light.primary, "white", { ratio })))
		.map(brand => [`Darken the brand to ${brand}`, { brand }]);
}

function placeOf({ roles: [front, ground] }: Warning): string {
	if (front === "primary") {
		return ground in OTHER_COLORS ? "alerts" : "form";
	}
	return front === "accent"
		? "menu"
		: front === "foreground"
			? ground === "muted"
				? "tabs"
				: "form"
			: "buttons";
}

function warningsOf({ checks }: AnyTheme): Warning[] {
	return checks.filter(check => check.kind === "warning");
}

/** A theme's warnings, gathered by the card that shows the trouble and by the remedy, which has been tried. */
export function noticesOf(theme: AnyTheme, state: State): Notice[] {
	const tried = new Map<string, Warning[]>();
	const warningsAfter = (patch: Partial<State>): Warning[] => {
		const key = JSON.stringify(patch);
		const warnings = tried.get(key) ?? warningsOf(themeOf({ ...state, ...patch }));
		tried.set(key, warnings);
		return warnings;
	};
	const notices = new Map<string, Notice>();
	for (const warning of warningsOf(theme)) {
		const remedy = candidatesFor(warning, theme).find(([, patch]) =>
			warningsAfter(patch).every(({ roles }) => `${roles}` !== `${warning.roles}`),
		);
		const [place, mode] = [placeOf(warning), warning.mode ?? "light"];
		const key = `${place} ${mode} ${remedy?.[0]}`;
		// The remedy's button takes the place of the message's advice.
		const text = remedy ? warning.message.split(/\. (?=[A-Z])/)[0] : warning.message;
		notices.set(key, { place, mode, remedy, texts: [...(notices.get(key)?.texts ?? []), text] });
	}
	return [...notices.values()];
}

export function noticeElement({ texts, remedy }: Notice, change: Change): HTMLElement {
	const button = remedy
		? [element("button", { type: "button", onclick: () => change(remedy[1]) }, remedy[0])]
		: [];
	return element(
		"div",
		{ className: "warning" },
		...texts.map(text => element("p", {}, `${text}.`)),
		...button,
	);
}
