import type Color from "colorjs.io";
import { gamutMap } from "colorjs-helmlab";

type Child = Node | string;
type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<
	Omit<HTMLElementTagNameMap[Tag], "style">
> & {
	style?: Partial<CSSStyleDeclaration>;
};

const STATUS_MS = 2500;
let statusTimer: number | undefined;

export function byId<Kind = HTMLElement>(id: string): Kind {
	return document.getElementById(id) as Kind;
}

export function all<Kind extends Element = HTMLElement>(
	selector: string,
	root: ParentNode = document,
): Kind[] {
	return [...root.querySelectorAll<Kind>(selector)];
}

export function hex(color: Color): string {
	return gamutMap(color).toString({ format: "hex", collapse: false });
}

/** Hex for an sRGB colour, and otherwise its own notation. */
export function written(color: Color): string {
	return color.spaceId === "srgb" ? hex(color) : color.toString();
}

/** Strings among the children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	{ style, ...rest }: Properties<Tag> = {},
	...children: Child[]
): HTMLElementTagNameMap[Tag] {
	const node = document.createElement(tag);
	Object.assign(node, rest);
	Object.assign(node.style, style);
	node.append(...children);
	return node;
}

export function tableRow(cells: Child[]): HTMLElement {
	return element("tr", {}, ...cells.map(cell => element("td", {}, cell)));
}

export function strip(label: Child, cells: Child[], className = ""): HTMLElement {
	return element("div", { className: "strip" }, label, element("div", { className }, ...cells));
}

/** Copies text, and says in `status` how that went. */
export async function copy(text: string, status: HTMLElement, what = text): Promise<void> {
	try {
		await navigator.clipboard.writeText(text);
		status.textContent = `Copied ${what}`;
	} catch {
		status.textContent = "The browser would not copy. Select the text, and copy it with the keyboard";
	}
	clearTimeout(statusTimer);
	statusTimer = setTimeout(() => all("#toast, #copied").forEach(one => one.replaceChildren()), STATUS_MS);
}
