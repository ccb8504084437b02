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
