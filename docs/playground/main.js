import Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";
import { theme } from "colorjs-helmlab/design";
import { DEFICIENCIES } from "../../dist/design/vision.js";
import { byId, hex } from "./dom.js";
import { showPair, showSlices } from "./spacesView.js";
import { copyExport, showExport, showTheme } from "./themeView.js";

const DEFAULTS = {
	brand: "#4f46e5",
	contrast: "AA",
	vision: "normal",
	format: "shadcn",
	from: "blue",
	to: "white",
};
const fields = byId("controls").elements;

/** The last colour that each field held, which stays on show while the field holds something else. */
const colors = {
	brand: new Color(DEFAULTS.brand),
	from: new Color(DEFAULTS.from),
	to: new Color(DEFAULTS.to),
};

/** Takes a field's colour, and returns what is wrong with it, if anything. */
function readColor(name) {
	const text = fields[name].value.trim();
	try {
		const color = gamutMap(new Color(/^[\da-f]{3,8}$/i.test(text) ? `#${text}` : text));
		if (name === "brand" && color.alpha !== 1) {
			return "A brand colour must be opaque.";
		}
		colors[name] = color;
		return "";
	} catch {
		return `"${text}" is not a colour.`;
	}
}

let slicesTimer;

function update() {
	const errors = Object.keys(colors).map(name => {
		const error = readColor(name);
		fields[name].ariaInvalid = `${error !== ""}`;
		return error;
	});
	byId("error").textContent = errors.filter(Boolean).join(" ");
	byId("picker").value = hex(colors.brand);

	const result = theme(colors.brand, { contrast: fields.contrast.value });
	showTheme(result);
	showExport(result, fields.format.value);
	showPair(colors.from, colors.to);
	for (const part of document.querySelectorAll(".seen")) {
		part.style.filter = fields.vision.value === "normal" ? "" : `url(#${fields.vision.value})`;
	}
	// The slices are slow to draw, and the address may change only so often, so both wait for a pause.
	clearTimeout(slicesTimer);
	slicesTimer = setTimeout(() => {
		saveState();
		showSlices(colors.brand);
	}, 80);
}

function saveState() {
	const changed = Object.keys(DEFAULTS).filter(name => fields[name].value !== DEFAULTS[name]);
	const query = new URLSearchParams(changed.map(name => [name, fields[name].value]));
	history.replaceState(null, "", changed.length > 0 ? `?${query}` : location.pathname);
}

function loadState() {
	const query = new URLSearchParams(location.search);
	for (const [name, fallback] of Object.entries(DEFAULTS)) {
		fields[name].value = query.get(name) ?? fallback;
		// A menu that is given a value it lacks is left empty.
		fields[name].value ||= fallback;
	}
}

for (const [name, matrix] of Object.entries(DEFICIENCIES)) {
	const rows = [...matrix.map(row => [...row, 0, 0]), [0, 0, 0, 1, 0]];
	byId(name).firstElementChild.setAttribute("values", rows.flat().join(" "));
}
for (const name of Object.keys(DEFAULTS)) {
	fields[name].addEventListener("input", update);
}
byId("picker").addEventListener("input", ({ target }) => {
	fields.brand.value = target.value;
	update();
});
byId("controls").addEventListener("submit", event => event.preventDefault());
byId("copy").addEventListener("click", copyExport);

loadState();
update();
