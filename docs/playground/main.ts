import { DEFICIENCIES } from "../../tools/design/color/vision.js";
import { correctAddress, saveToAddress, stateFromAddress } from "./address.js";
import { showChecks } from "./checksView.js";
import { createComponents, showComponents } from "./componentsView.js";
import {
	createControls,
	fieldOf,
	readControls,
	showPickers,
	showProblems,
	writeControls,
} from "./controls.js";
import { all, byId } from "./dom.js";
import { createExport, showExport } from "./exportView.js";
import { showPalette } from "./paletteView.js";
import { createPicture } from "./picture.js";
import { colorIn, pairProblemsOf, themeOf, themeProblemsOf, type AnyTheme } from "./read.js";
import { showSlices } from "./slices.js";
import { createSpaces, showPair } from "./spacesView.js";
import { DEFAULTS, type State } from "./state.js";
import { noticesOf } from "./warnings.js";

/** What each view draws of a theme. */
const VIEWS: Record<string, (theme: AnyTheme, state: State) => void> = {
	components: (theme, state) => showComponents(theme, state, noticesOf(theme, state), change),
	palette: showPalette,
	checks: (theme, state) => showChecks(theme, noticesOf(theme, state), change),
	spaces: (_, state) => showSlices(colorIn(state.brand)),
};

/** The state that is on show. A finished change repeats its last keystroke, and must not redraw what is being clicked. */
let shown = "";

/** Shows what the fields say. What depends on an invalid field is hidden. */
function show(state: State): void {
	shown = JSON.stringify(state);
	const [ofTheme, ofPair] = [themeProblemsOf(state), pairProblemsOf(state)];
	const problems = new Map([...ofTheme, ...ofPair]);
	const theme = ofTheme.size === 0 ? themeOf(state) : undefined;
	showProblems(problems);
	showPickers(theme);
	showExport(theme, state);
	byId("halted").hidden = ofTheme.size === 0;
	byId("count").textContent = `${theme?.checks.filter(({ kind }) => kind === "warning").length || ""}`;

	all("[data-view]").forEach(part => (part.hidden = part.dataset.view !== state.view));
	all("[data-needs]").forEach(
		part => (part.hidden = (part.dataset.needs === "pair" ? ofPair : ofTheme).size > 0),
	);
	all<HTMLButtonElement>("nav button").forEach(
		button => (button.ariaCurrent = `${button.value === state.view}`),
	);
	all(".seen").forEach(
		part => (part.style.filter = state.vision === "normal" ? "" : `url(#${state.vision})`),
	);
	if (theme) {
		VIEWS[state.view](theme, state);
	}
	if (state.view === "spaces" && ofPair.size === 0) {
		showPair(colorIn(state.from), colorIn(state.to));
	}
}

function update(isFinished: boolean): void {
	const state = readControls();
	if (JSON.stringify(state) !== shown) {
		show(state);
	}
	saveToAddress(state, isFinished);
}

function change(patch: Partial<State>): void {
	const [focused, before] = [document.activeElement, readControls()];
	writeControls({ ...before, ...patch });
	shown = "";
	update(true);
	if ((patch.view ?? before.view) !== before.view) {
		byId("main").scrollTo(0, 0);
	}
	// A remedy's button goes with its warning.
	if (!focused?.checkVisibility()) {
		byId("main").focus({ preventScroll: true });
	}
}

function load(): void {
	const state = stateFromAddress();
	writeControls({ ...state, view: Object.hasOwn(VIEWS, state.view) ? state.view : DEFAULTS.view });
	show(readControls());
	correctAddress(readControls());
}

for (const [name, matrix] of Object.entries(DEFICIENCIES)) {
	const rows = [...matrix.map(row => [...row, 0, 0]), [0, 0, 0, 1, 0]];
	byId(name).firstElementChild?.setAttribute("values", rows.flat().join(" "));
}
for (const button of all<HTMLButtonElement>("nav button, .goes")) {
	button.addEventListener("click", () => change({ view: button.value }));
}
byId("skip").addEventListener("click", () => byId("main").focus());
byId("to-problem").addEventListener("click", () => {
	const [{ name }] = all<HTMLInputElement>("[aria-invalid=true]");
	fieldOf(name).focus();
	byId(`problem-${name}`).scrollIntoView({ block: "nearest" });
});
addEventListener("popstate", load);
createControls(update, change);
createComponents(change);
createPicture(change);
createSpaces(change);
createExport(() => show(readControls()));
load();
