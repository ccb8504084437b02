import { gamutMap } from "colorjs-helmlab";

export const byId = id => document.getElementById(id);

export const hex = color => gamutMap(color).toString({ format: "hex", collapse: false });

/** Strings among the children stay text. */
export function element(name, properties = {}, ...children) {
	const { style, ...rest } = properties;
	const node = Object.assign(document.createElement(name), rest);
	Object.assign(node.style, style);
	node.append(...children);
	return node;
}

export const tableRow = cells => element("tr", {}, ...cells.map(cell => element("td", {}, cell)));

export const strip = (label, cells) =>
	element("div", { className: "strip" }, label, element("div", {}, ...cells));

/** Copies text, and says in `status` how that went. */
export async function copy(text, status, what = text) {
	try {
		await navigator.clipboard.writeText(text);
		status.textContent = `Copied ${what}`;
	} catch {
		status.textContent = "The browser would not copy. Select the text, and copy it with the keyboard";
	}
	clearTimeout(status.timer);
	status.timer = setTimeout(() => (status.textContent = ""), 2500);
}

/** Hex for an sRGB colour, and otherwise its own notation. */
export const written = color => (color.spaceId === "srgb" ? hex(color) : color.toString());
