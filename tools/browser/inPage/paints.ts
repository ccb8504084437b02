import type { PagePaint, PageText } from "../../check/index.js";
import type { Entry } from "./ledger.js";
import type { Tree } from "./tree.js";

/** A colour with the marker that the cascade gave it, which names its declarations. See `markers.ts`. */
export type MarkedPaint = Pick<PagePaint, "color" | "opacity" | "holder"> & { marker: string };

export type Paints = Pick<PageText, "opacity" | "isOnPage" | "isOnPicture"> & {
	text: MarkedPaint;
	fills: MarkedPaint[];
};

export interface Painter {
	/** The colour that a text's letters are filled with. */
	inkOf(entry: Entry): string;
	/** A text's colour and fills. Without the elements `under` it, from the top down, it is taken to lie on its ancestors. */
	paintsOf(entry: Entry, under?: Element[]): Paints;
	/** Whether a filter may change a text's colours. */
	isFiltered(entry: Entry): boolean;
	/** Returns a function whose text is the same for two states in which an entry, and all that is under it, looks the same. */
	looks(): (entry: Entry) => string;
}

export function painterOfPage(tree: Tree): Painter {
	const CLEAR = "rgba(0, 0, 0, 0)";
	const LOOKS = [
		..."color -webkit-text-fill-color background-color opacity filter mix-blend-mode".split(" "),
		..."font-size font-weight text-shadow --helmlab-color --helmlab-background-color".split(" "),
	];
	type Box = { element: Element; pseudo: string };
	const styleOf = ({ element, pseudo }: Box): CSSStyleDeclaration => getComputedStyle(element, pseudo);
	const boxOf = (element: Element): Box => ({ element, pseudo: "" });
	const boxesOf = ({ element, pseudo }: Box): Box[] => [
		...(pseudo ? [{ element, pseudo }] : []),
		...tree.ancestryOf(element).map(boxOf),
	];
	const opacityOf = (boxes: Box[]): number =>
		boxes.reduce((product, box) => product * Number(styleOf(box).opacity), 1);

	/** The marker of the box that sets a property: the one given, or the nearest that it inherits the same value from. */
	function markOf(box: Box, property: string): Pick<MarkedPaint, "marker" | "holder"> {
		const value = styleOf(box).getPropertyValue(property);
		for (const above of property === "background-color" ? [box] : boxesOf(box)) {
			const style = styleOf(above);
			const marker = style.getPropertyValue(`--helmlab-${property}`).trim();
			if (style.getPropertyValue(property) !== value) {
				break;
			}
			if (marker !== "") {
				const { element } = above;
				const holder = {
					selector: tree.selectorOf(element),
					classes: element.getAttribute("class") ?? "",
					words: (element.textContent ?? "").trim().slice(0, 40),
				};
				const source = property === "color" ? tree.parentOf(element) : element;
				return {
					marker: marker + (marker.endsWith("/") && source ? markOf(boxOf(source), "color").marker : ""),
					holder,
				};
			}
		}
		return { marker: "" };
	}

	function inkOf(entry: Entry): string {
		const { fill, fillOpacity, webkitTextFillColor } = styleOf(entry);
		if (entry.kind !== "svg") {
			return webkitTextFillColor;
		}
		return fillOpacity === "1"
			? fill
			: `color-mix(in srgb, ${fill} ${100 * Number(fillOpacity)}%, transparent)`;
	}

	function markOfInk(entry: Entry): Pick<MarkedPaint, "marker" | "holder"> {
		const { color, fill, webkitTextFillColor } = styleOf(entry);
		if (entry.kind === "svg") {
			return markOf(entry, fill === color ? "color" : "fill");
		}
		return markOf(entry, webkitTextFillColor === color ? "color" : "-webkit-text-fill-color");
	}

	function hashOf(text: string): number {
		let hash = 0;
		for (let i = 0; i < text.length; i++) {
			hash = (31 * hash + text.charCodeAt(i)) % 2 ** 47;
		}
		return hash;
	}

	function lookOf(box: Box): string {
		const style = styleOf(box);
		return LOOKS.map(name => style.getPropertyValue(name)).join() + style.backgroundImage.slice(0, 300);
	}

	/** The fills that are taken out of the flow, and so may lie under a text that is not their own. */
	function floatingFills(): { rect: DOMRect; look: number }[] {
		return tree.inside(document).flatMap(element => {
			const { position, backgroundColor, backgroundImage } = styleOf(boxOf(element));
			const isFloating = position === "absolute" && (backgroundColor !== CLEAR || backgroundImage !== "none");
			return isFloating
				? { rect: element.getBoundingClientRect(), look: hashOf(lookOf(boxOf(element))) }
				: [];
		});
	}

	/** The fill of a `::before` or an `::after`, which may slide under its element's text. */
	function generatedFillsOf(element: Element): string[] {
		return ["::before", "::after"].map(pseudo => {
			const style = styleOf({ element, pseudo });
			return style.content === "none"
				? ""
				: [lookOf({ element, pseudo }), style.width, style.height, style.transform].join();
		});
	}

	return {
		inkOf,
		paintsOf(entry, under): Paints {
			const page = [document.body, document.documentElement].filter(one => one && !under?.includes(one));
			const all = under ? [...under, ...page].map(boxOf) : boxesOf(entry);
			const lowest = all.findIndex(box => !/^rgba|\//.test(styleOf(box).backgroundColor));
			const showing = all.slice(0, lowest + 1 || undefined);
			const filled = showing.filter(box => styleOf(box).backgroundColor !== CLEAR);
			const common = filled.length > 0 ? tree.ancestryOf(filled[filled.length - 1].element) : [];
			const fadeOf = (box: Box): number =>
				opacityOf(boxesOf(box).filter(({ element, pseudo }) => pseudo || !common.includes(element)));
			return {
				text: { color: inkOf(entry), opacity: fadeOf(entry), ...markOfInk(entry) },
				fills: filled.map(box => ({
					color: styleOf(box).backgroundColor,
					opacity: fadeOf(box),
					...markOf(box, "background-color"),
				})),
				opacity: opacityOf(common.map(boxOf)),
				isOnPage:
					!filled[0]?.pseudo &&
					[document.body, document.documentElement].includes(filled[0]?.element as HTMLElement),
				isOnPicture: showing.some(box => styleOf(box).backgroundImage !== "none"),
			};
		},
		isFiltered: entry =>
			boxesOf(entry).some(box =>
				/(opacity|brightness|contrast|invert|grayscale|sepia|saturate|rotate|url)\(/.test(
					styleOf(box).filter,
				),
			),
		looks(): (entry: Entry) => string {
			const floating = floatingFills();
			const known = new Map<Element | undefined, number>([[undefined, 0]]);
			function withAncestors(element: Element | undefined): number {
				if (element && !known.has(element)) {
					const own = lookOf(boxOf(element)) + generatedFillsOf(element);
					known.set(element, hashOf(withAncestors(tree.parentOf(element)) + own));
				}
				return known.get(element) as number;
			}
			return entry => {
				const { left, right, top, bottom } = entry.element.getBoundingClientRect();
				const under = floating.filter(
					({ rect }) => rect.left < right && rect.right > left && rect.top < bottom && rect.bottom > top,
				);
				const own = entry.pseudo ? lookOf(entry) : inkOf(entry);
				return `${hashOf(withAncestors(entry.element) + own + under.map(({ look }) => look))}`;
			};
		},
	};
}
