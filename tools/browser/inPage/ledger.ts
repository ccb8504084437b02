import type Axe from "axe-core";
import type { PageText } from "../../check/index.js";
import type { Tree } from "./tree.js";

declare const axe: typeof Axe;

/** One text of a page: an element's own words, or those of one of its pseudo-elements. */
export interface Entry {
	element: Element;
	pseudo: "" | "::before" | "::after" | "::placeholder";
	kind: PageText["kind"];
	/** Its text nodes. A form control and a pseudo-element have none. */
	nodes: Node[];
	/** The boxes that hold its letters. */
	rects(): DOMRect[];
}

export interface Ledger {
	/** The texts of some elements, shown or not, and their icons. */
	entriesOf(elements: Element[]): Entry[];
	/** Whether an element is a disabled control, a part of one, or its label. WCAG asks no contrast of those. */
	isDisabled(element: Element): boolean;
}

export function ledgerOfPage(tree: Tree): Ledger {
	const NEVER_DRAWN =
		"head, head *, script, style, noscript, template, option, optgroup, iframe, object, :is(svg, math) :is(title, desc, annotation), :is(canvas, video, audio, datalist, select) *, canvas, video, audio";
	const FIELD =
		"textarea, input:not([type=hidden], [type=range], [type=color], [type=checkbox], [type=radio], [type=image])";
	const { removeUnicode } = axe.commons.text as unknown as {
		removeUnicode(text: string, kinds: Record<string, boolean>): string;
	};
	/** Emoji, punctuation and the characters of icon fonts are no words. */
	const hasWords = (text: string): boolean =>
		/[a-z\d]/i.test(text) ||
		/\S/.test(removeUnicode(text, { emoji: true, nonBmp: true, punctuations: true }));

	function rectsOf(nodes: Node[]): DOMRect[] {
		const range = document.createRange();
		return nodes.flatMap(node => {
			range.selectNodeContents(node);
			return [...range.getClientRects()];
		});
	}

	/** No script can measure a pseudo-element. It lies in its element's box, unless it is placed, and then near its offsets. */
	function rectAround(element: Element, pseudo: string): DOMRect {
		const { position, left, top, width, height } = getComputedStyle(element, pseudo);
		const holder = tree.ancestryOf(element).find(one => getComputedStyle(one).position !== "static");
		const [x, y, w, h] = [left, top, width, height].map(length => parseFloat(length));
		if (!/absolute|fixed/.test(position) || Number.isNaN(x + y + w + h)) {
			return element.getBoundingClientRect();
		}
		const origin =
			position === "fixed"
				? { x: 0, y: 0 }
				: (holder?.getBoundingClientRect() ?? { x: -scrollX, y: -scrollY });
		// The margin allows for a transform, such as `translate(-50%, -100%)`.
		return new DOMRect(origin.x + x - w, origin.y + y - h, 3 * w, 3 * h);
	}

	function generatedIn(element: Element): Entry[] {
		return (["::before", "::after"] as const).flatMap(pseudo => {
			const style = getComputedStyle(element, pseudo);
			const { content } = style;
			if (content === "none" || content === "normal") {
				return [];
			}
			const parts: string[] =
				content.match(/url\("(?:\\.|[^"\\])*"\)|"(?:\\.|[^"\\])*"|counters?\(|\//g) ?? [];
			// What follows a slash is for screen readers.
			const words = parts
				.slice(0, parts.includes("/") ? parts.indexOf("/") : undefined)
				.map(part => (part.startsWith('"') ? part.slice(1, -1).replace(/\\[\da-f]+ ?/g, " ") : part))
				.filter(part => !part.startsWith("url("))
				.join("");
			const kind =
				/[\p{L}\p{N}]/u.test(words) && !/icon|symbols/i.test(style.fontFamily) ? "generated" : "icon";
			const rects = (): DOMRect[] => [rectAround(element, pseudo)];
			return /\S/.test(words) ? { element, pseudo, kind, nodes: [], rects } : [];
		});
	}

	function entriesIn(element: Element): Entry[] {
		const whole = (kind: Entry["kind"], pseudo: Entry["pseudo"] = ""): Entry[] => [
			{ element, pseudo, kind, nodes: [], rects: () => [...element.getClientRects()] },
		];
		if (element.matches(FIELD)) {
			const { value, placeholder, type } = element as HTMLInputElement;
			const showsOwnText = value !== "" || /^(submit|reset|file|date|time|month|week)/.test(type);
			return showsOwnText
				? whole("text")
				: hasWords(placeholder)
					? whole("placeholder", "::placeholder")
					: [];
		}
		if (element instanceof HTMLSelectElement) {
			return element.options.length > 0 ? whole("text") : [];
		}
		if (element.localName === "svg") {
			const shapes = [...element.querySelectorAll("*")].slice(0, 10).map(shape => getComputedStyle(shape));
			return shapes.some(({ color, fill, stroke }) => fill === color || stroke === color)
				? whole("icon")
				: [];
		}
		const children =
			element instanceof HTMLSlotElement && element.assignedNodes().length > 0
				? element.assignedNodes()
				: (element.shadowRoot ?? element).childNodes;
		const nodes = [...children].filter(
			node => node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue as string),
		);
		const isSVG = element instanceof SVGElement;
		const kind = !hasWords(nodes.map(node => node.nodeValue).join(" ")) ? "icon" : isSVG ? "svg" : "text";
		const own: Entry[] =
			nodes.length > 0 ? [{ element, pseudo: "", kind, nodes, rects: () => rectsOf(nodes) }] : [];
		return isSVG ? own : [...own, ...generatedIn(element)];
	}

	function isDisabledItself(element: Element): boolean {
		const stated = tree.ancestryOf(element).find(one => one.matches(":disabled, [aria-disabled]"));
		return !!stated?.matches(":disabled, [aria-disabled=true i]");
	}

	/** The controls that an element is the label of. */
	function controlsOf(element: Element): Element[] {
		const root = element.getRootNode() as Document | ShadowRoot;
		return [
			...(element instanceof HTMLLabelElement && element.control ? [element.control] : []),
			...(element.id ? root.querySelectorAll(`[aria-labelledby~="${CSS.escape(element.id)}"]`) : []),
		];
	}

	return {
		entriesOf: elements => elements.filter(element => !element.matches(NEVER_DRAWN)).flatMap(entriesIn),
		isDisabled(element): boolean {
			if (isDisabledItself(element)) {
				return true;
			}
			const controls = tree.ancestryOf(element).flatMap(controlsOf);
			return controls.length > 0 && controls.every(isDisabledItself);
		},
	};
}
