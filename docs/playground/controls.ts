import { all, byId, element, hex } from "./dom.js";
import { colorOrProblem, type AnyTheme, type Problems } from "./read.js";
import { DEFAULTS, SEEDS, TEXT_NAMES, type Change, type State } from "./state.js";

const form = byId<HTMLFormElement>("controls");
const NEW_COLORS = ["#f5a000", "#c026d3", "#0d9488", "#65a30d"];

export function fieldOf(name: string): HTMLInputElement {
	return form.elements.namedItem(name) as HTMLInputElement;
}

function textField(name: string, properties: { ariaLabel?: string; placeholder?: string }): HTMLInputElement {
	const field = element("input", {
		type: "text",
		name,
		id: `field-${name}`,
		spellcheck: false,
		autocomplete: "off",
		...properties,
	});
	field.setAttribute("form", "controls");
	field.setAttribute("aria-describedby", `problem-${name}`);
	return field;
}

function pickerFor(text: HTMLInputElement, label: string): HTMLInputElement {
	const picker = element("input", { type: "color", ariaLabel: `Pick ${label}` });
	picker.addEventListener("input", () => (text.value = picker.value));
	return picker;
}

/** A row of controls, with a place under it for the message of each of its text fields. */
function row(...parts: HTMLElement[]): HTMLElement {
	const fields = parts.filter((part): part is HTMLInputElement => part.matches("[type=text]"));
	const messages = fields.map(({ name }) =>
		element("p", { id: `problem-${name}`, className: "problem", role: "status" }),
	);
	return element("div", {}, element("div", { className: "control" }, ...parts), ...messages);
}

function colorRow(name: string, label: string, placeholder = ""): HTMLElement {
	const text = textField(name, { placeholder });
	return row(element("label", { htmlFor: text.id }, label), text, pickerFor(text, label));
}

function addedRow(_: unknown, i: number): HTMLElement {
	const text = textField(`added-${i}`, { ariaLabel: `Added colour ${i + 1}` });
	return row(
		textField(`name-${i}`, { ariaLabel: `Name of added colour ${i + 1}` }),
		text,
		pickerFor(text, `added colour ${i + 1}`),
		element("button", { type: "button", ariaLabel: `Remove added colour ${i + 1}`, value: `${i}` }, "×"),
	);
}

export function readControls(): State {
	const valueOf = (field: HTMLInputElement): string =>
		field.type === "checkbox" && !field.checked ? "" : field.value;
	return {
		...DEFAULTS,
		...Object.fromEntries(TEXT_NAMES.map(name => [name, valueOf(fieldOf(name))])),
		color: [...byId("added").children].map((_, i) => [
			fieldOf(`name-${i}`).value,
			fieldOf(`added-${i}`).value,
		]),
	};
}

export function writeControls(state: State): void {
	for (const name of TEXT_NAMES) {
		const field = fieldOf(name);
		if (field.type === "checkbox") {
			field.checked = state[name] !== "";
		} else {
			field.value = state[name];
			// A menu that is given a value it lacks is left empty.
			field.value ||= field.type === "text" ? "" : DEFAULTS[name];
		}
	}
	byId("added").replaceChildren(...state.color.map(addedRow));
	state.color.forEach(([name, color], i) => {
		fieldOf(`name-${i}`).value = name;
		fieldOf(`added-${i}`).value = color;
	});
}

export function showProblems(problems: Problems): void {
	for (const field of all<HTMLInputElement>(".control [type=text]")) {
		const [message, text] = [byId(`problem-${field.name}`), problems.get(field.name) ?? ""];
		field.ariaInvalid = `${text !== ""}`;
		if (message.textContent !== text) {
			message.textContent = text;
			if (text && field === document.activeElement) {
				message.scrollIntoView({ block: "nearest" });
			}
		}
	}
}

/** Shows each field's colour in its picker. An empty field shows what the theme chose. */
export function showPickers(theme: AnyTheme | undefined): void {
	for (const picker of all<HTMLInputElement>(".control [type=color]")) {
		const { name, value } = picker.previousElementSibling as HTMLInputElement;
		const chosen = value.trim() === "" && (theme?.light[name as "accent"] ?? theme?.scales[name]?.[500]);
		const color = chosen || colorOrProblem(value);
		picker.value = typeof color === "string" ? picker.value : hex(color).slice(0, 7);
	}
}

/** @param onEdit Is told of each keystroke, and again when the change is finished. */
export function createControls(onEdit: (isFinished: boolean) => void, change: Change): void {
	byId("brand").append(colorRow("brand", "Brand colour"));
	byId("seeds").append(
		...SEEDS.map(name => colorRow(name, name[0].toUpperCase() + name.slice(1), "Automatic")),
	);
	byId("pair").append(colorRow("from", "One"), colorRow("to", "Other"));

	for (const type of ["input", "change"]) {
		document.addEventListener(
			type,
			({ target }) => (target as Element).closest(".control") && onEdit(type === "change"),
		);
	}
	form.addEventListener("submit", event => event.preventDefault());
	byId("reset").addEventListener("click", () => change({ ...DEFAULTS, view: readControls().view }));
	byId("add").addEventListener("click", () => {
		const { color } = readControls();
		const names = ["promo", ...color.map((_, i) => `extra${i + 2}`)];
		const name = names.find(one => !color.some(([other]) => other === one)) as string;
		change({ color: [...color, [name, NEW_COLORS[color.length % NEW_COLORS.length]]] });
		fieldOf(`name-${color.length}`).select();
	});
	byId("added").addEventListener("click", ({ target }) => {
		if (target instanceof HTMLButtonElement) {
			change({ color: readControls().color.toSpliced(Number(target.value), 1) });
			byId("add").focus();
		}
	});
}
