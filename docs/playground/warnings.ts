import { ensureContrast } from "colorjs-helmlab/design";
import { element, hex } from "./dom.js";
import { themeOf } from "./state.js";

/** Colours that still read as each status, to try in place of one that the brand is too like. */
const OTHER_COLORS = {
	destructive: ["#be185d", "#c2410c", "#a21caf", "#b91c1c"],
	success: ["#0d9488", "#4d7c0f", "#0e7490", "#15803d"],
	warning: ["#eab308", "#f97316", "#c2410c", "#fde047"],
};

/** Changes of state that may settle a warning, each with its button's label. */
function candidatesFor({ roles: [front, ground], required }, { light }) {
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

function placeOf({ roles: [front, ground] }) {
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

/** A theme's warnings, gathered by the card that shows the trouble and by the remedy, which has been tried. */
export function noticesOf(result, state) {
	const tried = new Map();
	const warningsAfter = patch => {
		const key = JSON.stringify(patch);
		tried.set(
			key,
			tried.get(key) ?? themeOf({ ...state, ...patch }).checks.filter(({ kind }) => kind === "warning"),
		);
		return tried.get(key);
	};
	const notices = new Map();
	for (const warning of result.checks.filter(({ kind }) => kind === "warning")) {
		const remedy = candidatesFor(warning, result).find(([, patch]) =>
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

export function noticeElement({ texts, remedy }, change) {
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
