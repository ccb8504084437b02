type Attributes = Record<string, string | number>;

export const [ACCENT, MUTED] = ["#2563eb", "#9ca3af"];
const RULE = "#e5e7eb";

function escape(text: string): string {
	return text.replace(/\p{Cc}/gu, " ").replace(/[&<>"]/g, character => `&#${character.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, content = ""): string {
	const pairs = Object.entries(attributes).map(
		([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escape(value)}"`,
	);
	return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function text(
	x: number,
	y: number,
	words: string,
	anchor = "middle",
	attributes: Attributes = {},
): string {
	return element("text", { x, y, "text-anchor": anchor, ...attributes }, escape(words));
}

export function line(x1: number, y1: number, x2: number, y2: number, stroke = RULE): string {
	return element("line", { x1, y1, x2, y2, stroke });
}

export function svg(width: number, height: number, parts: string[]): string {
	const content = ["", element("rect", { width, height, fill: "#fff" }), ...parts, ""].join("\n");
	return `${element("svg", { xmlns: "http://www.w3.org/2000/svg", width, height, "font-family": "sans-serif", "font-size": 13 }, content)}\n`;
}

/** Round numbers from 0 to at least `top`. */
export function ticks(top: number): number[] {
	const power = 10 ** Math.floor(Math.log10((top || 1) / 5));
	const step = power * ([1, 2, 5].find(factor => factor * power * 6 >= top) ?? 10);
	return Array.from({ length: Math.max(Math.ceil(top / step), 1) + 1 }, (_, i) =>
		Number((i * step).toPrecision(3)),
	);
}
