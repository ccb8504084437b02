import Color from "colorjs.io";
import { all, byId, element, hex, strip, tableRow } from "./dom.js";
import type { Change } from "./state.js";

const STEPS = 12;
const MIXES = [
	["black", "white", "From black, GenSpace lightens sooner. This is the largest difference."],
	["blue", "white", "Its light blues are a little less purple."],
	["crimson", "teal", "Most other mixes look the same."],
];

/** The `"helmlabBroad"` difference up to which each wording holds, as in the guide to ΔE. */
const WORDS: [below: number, words: string][] = [
	[1.3, "They look the same"],
	[3, "Just noticeable"],
	[6, "Plain to see, side by side"],
	[Infinity, "Different at a glance"],
];
const METHODS: [label: string, method: "helmlabBroad" | "helmlab" | "2000"][] = [
	["helmlabBroad: trust this first", "helmlabBroad"],
	["CIEDE2000: the industry's standard", "2000"],
	["helmlab: the paper's, for small differences", "helmlab"],
];
/** Under this chroma in MetricSpace, a small step can turn the hue far, and the lightness with it. */
const SEAM_CHROMA = 0.02;

/** Both spaces get the same plain mix. */
function mixesOf(from: Color | string, to: Color | string): HTMLElement[] {
	return Object.entries({ Oklab: "oklab", GenSpace: "helmgen" }).map(([label, space]) => {
		const colors = Color.steps(from, to, { space, steps: STEPS }).map(color => color.toGamut("srgb"));
		return strip(
			label,
			colors.map(color => element("span", { style: { background: hex(color) } })),
			"mix",
		);
	});
}

function onWhite(color: Color): Color {
	return color.alpha < 1
		? new Color("white").mix(new Color("srgb", color.to("srgb").coords), color.alpha, { space: "srgb" })
		: color;
}

function isOnSeam(color: Color): boolean {
	const [l, a, b] = color.to("helmlab-metric").coords.map(Number);
	// Black has no chroma either, but there the lightness has nothing to jump by.
	return Math.hypot(a, b) < SEAM_CHROMA && l > SEAM_CHROMA;
}

export function showPair(from: Color, to: Color): void {
	const [one, two] = [from, to].map(onWhite);
	const difference = one.deltaE(two, "helmlabBroad");
	byId("patches").replaceChildren(
		...[one, two].map(color => element("span", { style: { background: hex(color) } })),
	);
	byId("verdict").textContent =
		`${WORDS.find(([below]) => difference < below)?.[1]}: ${difference.toFixed(2)}`;
	byId("painted").hidden = from.alpha === 1 && to.alpha === 1;
	byId("seam").hidden = !isOnSeam(one) && !isOnSeam(two);
	byId("differences").replaceChildren(
		...METHODS.map(([label, method]) => {
			const figures = [one.deltaE(two, method), Color.deltaE("black", "white", method)];
			return tableRow([label, ...figures.map(x => x.toFixed(method === "helmlab" ? 3 : 2))]);
		}),
	);
	byId("own-mix").replaceChildren(...mixesOf(one, two));
}

export function createSpaces(change: Change): void {
	byId("mixes").append(
		...MIXES.map(([from, to, caption]) =>
			element("figure", {}, ...mixesOf(from, to), element("figcaption", {}, caption)),
		),
	);
	for (const button of all<HTMLButtonElement>("#samples button")) {
		const [from, to] = button.value.split(" ");
		button.addEventListener("click", () => change({ from, to }));
	}
}
