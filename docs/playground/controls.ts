import { byId, element, hex } from "./dom.js";
import { addedOf, colorInField, DEFAULTS, SEEDS } from "./state.js";

const form = byId("controls");
const NEW_COLORS = ["#f5a000", "#c026d3", "#0d9488", "#65a30d"];

const textField = properties =>
	element("input", { type: "text", spellcheck: false, autocomplete: "off", ...properties });

/** A text field for a colour, and a picker that writes into it. */
function colorFields(name, label, placeholder = "") {
	const text = textField({ name, id: `field-${name}`, placeholder });
	text.setAttribute("form", "controls");
	text.setAttribute("aria-describedby", "error");
	const picker = element("input", { type: "color", ariaLabel: `Pick ${label}` });
	picker.addEventListener("input", () => (text.value = picker.value));
	return [text, picker];
}

function colorControl(name, label, placeholder) {
	const caption = element("label", { htmlFor: `field-${name}` }, label);
	return element("div", { className: "control" }, caption, ...colorFields(name, label, placeholder));
}

function addedControl([name, value], i) {
	const [text, picker] = colorFields(`added-${i}`, `added colour ${i + 1}`);
	Object.assign(text, { value, ariaLabel: `Added colour ${i + 1}` });
	const nameField = textField({ value: name, ariaLabel: `Name of added colour ${i + 1}` });
	const remove = element(
		"button",
		{ type: "button", ariaLabel: `Remove added colour ${i + 1}`, value: i },
		"×",
	);
	return element("div", { className: "control" }, nameField, text, picker, remove);
}

const fieldNames = () => Object.keys(DEFAULTS).filter(name => name !== "color" && name !== "view");

export function readControls() {
	const valueOf = field => (field.type === "checkbox" && !field.checked ? "" : field.value);
	return {
		...Object.fromEntries(fieldNames().map(name => [name, valueOf(form.elements[name])])),
		color: [...byId("added").children].map(({ children: [name, text] }) => `${name.value}=${text.value}`),
	};
}

export function writeControls(state) {
	for (const name of fieldNames()) {
		const field = form.elements[name];
		if (field.type === "checkbox") {
			field.checked = state[name] !== "";
		} else {
			field.value = state[name];
			// A menu that is given a value it lacks is left empty.
			field.value ||= DEFAULTS[name];
		}
	}
	byId("added").replaceChildren(...addedOf(state).map(addedControl));
}

/** Shows each field's colour in its picker. An empty field shows what the theme chose. */
export function showPickers({ scales, light }) {
	for (const picker of document.querySelectorAll(".control [type=color]")) {
		const text = picker.previousElementSibling;
		const isAutomatic = text.value.trim() === "" && SEEDS.includes(text.name);
		const color = isAutomatic ? (light[text.name] ?? scales[text.name][500]) : colorInField(text.value);
		text.ariaInvalid = `${color === undefined}`;
		picker.value = color ? hex(color).slice(0, 7) : picker.value;
	}
}

/** @param change Takes a part of the state, to be written into the controls. */
export function createControls(onInput, change) {
	byId("brand").append(colorControl("brand", "Brand colour"));
	byId("seeds").append(
		...SEEDS.map(name => colorControl(name, name[0].toUpperCase() + name.slice(1), "Automatic")),
	);
	byId("pair").append(colorControl("from", "From"), colorControl("to", "To"));

	document.addEventListener("input", ({ target }) => target.closest(".control") && onInput());
	form.addEventListener("submit", event => event.preventDefault());
	byId("reset").addEventListener("click", () => change(DEFAULTS));
	byId("add").addEventListener("click", () => {
		const { color } = readControls();
		const names = ["promo", ...color.map((_, i) => `extra${i + 2}`)];
		const name = names.find(other => !color.some(entry => entry.startsWith(`${other}=`)));
		change({ color: [...color, `${name}=${NEW_COLORS[color.length % NEW_COLORS.length]}`] });
		byId("added").lastChild.firstChild.select();
	});
	byId("added").addEventListener("click", ({ target }) => {
		if (target.matches("button")) {
			change({ color: readControls().color.toSpliced(Number(target.value), 1) });
			byId("add").focus();
		}
	});
}
