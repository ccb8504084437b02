import { DEFICIENCIES } from "../../tools/design/color/vision.ts";
import { showChecks } from "./checksView.js";
import { showComponents } from "./componentsView.js";
import { createControls, readControls, showPickers, writeControls } from "./controls.js";
import { byId } from "./dom.js";
import { createExport, isExportOpen, showExport } from "./exportView.js";
import { showPalette } from "./paletteView.js";
import { createPicture } from "./picture.js";
import { showPair, showSlices } from "./spacesView.js";
import { colorInField, DEFAULTS, saveToAddress, stateFromAddress, themeOf } from "./state.js";
import { noticesOf } from "./warnings.js";

/** A browser limits how often the address may change. */
const SAVE_DELAY_MS = 150;

const VIEWS = {
	components: (result, state) => showComponents(result, state, noticesOf(result, state), change),
	palette: showPalette,
	checks: (result, state) => showChecks(result, noticesOf(result, state), change),
	spaces: (_, state) => showSlices(colorInField(state.brand)),
};

let view = DEFAULTS.view;
/** The last state that made a theme, which stays on show while a field holds something else. */
let shown = { state: DEFAULTS, result: themeOf(DEFAULTS) };
let saveTimer;

function update() {
	const state = { ...readControls(), view };
	const errors = ["from", "to"].flatMap(name =>
		colorInField(state[name]) ? [] : `"${state[name]}" is not a colour.`,
	);
	if (errors.length === 0 && view === "spaces") {
		showPair(colorInField(state.from), colorInField(state.to));
	}
	try {
		shown = { state, result: themeOf(state) };
	} catch (error) {
		errors.push(`${error.message}.`);
	}
	byId("error").textContent = errors.join(" ");
	byId("count").textContent = shown.result.checks.filter(({ kind }) => kind === "warning").length || "";
	showPickers(shown.result);

	document.querySelectorAll("[data-view]").forEach(part => (part.hidden = part.dataset.view !== view));
	document
		.querySelectorAll("nav button")
		.forEach(button => (button.ariaCurrent = `${button.value === view}`));
	document
		.querySelectorAll(".seen")
		.forEach(part => (part.style.filter = state.vision === "normal" ? "" : `url(#${state.vision})`));
	VIEWS[view](shown.result, shown.state);
	if (isExportOpen()) {
		showExport(shown.result, {
			...shown.state,
			format: state.format,
			notation: state.notation,
			dark: state.dark,
		});
	}
	clearTimeout(saveTimer);
	saveTimer = setTimeout(() => saveToAddress(state), SAVE_DELAY_MS);
}

/** Changes a part of the state from outside the controls. */
function change(patch) {
	const focused = document.activeElement;
	view = Object.hasOwn(VIEWS, patch.view) ? patch.view : view;
	writeControls({ ...readControls(), ...patch });
	update();
	// A remedy's button goes with its warning.
	if (!focused.isConnected) {
		document.querySelector("main").focus({ preventScroll: true });
	}
}

for (const [name, matrix] of Object.entries(DEFICIENCIES)) {
	const rows = [...matrix.map(row => [...row, 0, 0]), [0, 0, 0, 1, 0]];
	byId(name).firstElementChild.setAttribute("values", rows.flat().join(" "));
}
for (const button of document.querySelectorAll("nav button")) {
	button.addEventListener("click", () => {
		change({ view: button.value });
		document.querySelector("main").scrollTo(0, 0);
	});
}
createControls(update, change);
createPicture(change);
createExport(update);
change(stateFromAddress());
