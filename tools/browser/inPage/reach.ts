import type { Entry } from "./ledger.js";
import type { Stage } from "./stage.js";
import type { Tree } from "./tree.js";

/**
 * Whether a visitor can see a text. One that is `"hidden"` is not drawn now. One that is `"clipped"` is drawn where no
 * scrolling leads, as a carousel's next slide is. One that is `"unseen"` is only for screen readers.
 */
export type Reach = "shown" | "hidden" | "clipped" | "unseen";

export function reachOnPage([tree, stage]: readonly [Tree, Stage]): (entry: Entry) => Reach {
	/** A box that lies this far off the page was put there to be read aloud. */
	const FAR_OFF = 3000;
	type Span = [start: number, end: number];
	const overlap = (one: Span, two: Span): boolean => one[1] > two[0] && one[0] < two[1];
	const spansOf = ({ left, right, top, bottom }: DOMRect): Span[] => [
		[left, right],
		[top, bottom],
	];

	const frames = tree
		.acrossFrames(document.documentElement)
		.filter(({ localName }) => localName === "iframe");

	function isDrawn({ element, pseudo }: Entry): boolean {
		const style = getComputedStyle(element, pseudo);
		const boxed = tree.ancestryOf(element).find(one => getComputedStyle(one).display !== "contents");
		return (
			!!boxed?.checkVisibility({ opacityProperty: true }) &&
			frames.every(frame => frame.checkVisibility({ opacityProperty: true, visibilityProperty: true })) &&
			style.visibility === "visible" &&
			style.display !== "none" &&
			style.opacity !== "0" &&
			(pseudo !== "" || !element.matches("details:not([open])"))
		);
	}

	function isCutToNothing(
		element: Element,
		{ clip, clipPath, overflow, position }: CSSStyleDeclaration,
	): boolean {
		const isDot = overflow !== "visible" && element.clientWidth === 1 && element.clientHeight === 1;
		const isCut = /absolute|fixed/.test(position) && /^rect\(([01])px(, \1px){3}\)/.test(clip);
		return isDot || isCut || /^inset\((50|100)%\)/.test(clipPath);
	}

	/** The spans, across and down, in which a box can show some content. There is none for an axis on which it cannot. */
	function throughBox(spans: Span[], box: Element, style: CSSStyleDeclaration): (Span | undefined)[] {
		const view = spansOf(box.getBoundingClientRect());
		return [style.overflowX, style.overflowY].map((overflow, axis) => {
			const isScrolled = /auto|scroll/.test(overflow) && !stage.isUnclipped(box);
			const isOpen = view[axis][1] > view[axis][0];
			if (overflow === "visible" || (isOpen && overlap(spans[axis], view[axis]))) {
				return spans[axis];
			}
			return isScrolled && isOpen ? view[axis] : undefined;
		});
	}

	function reachOfRect(element: Element, rect: DOMRect): Reach {
		const { documentElement: html, body } = document;
		let [spans, position] = [spansOf(rect), "static"];
		for (const box of tree.ancestryOf(element).filter(one => one !== html)) {
			const style = getComputedStyle(box);
			if (isCutToNothing(box, style)) {
				return "unseen";
			}
			// A placed element escapes the boxes between it and its containing block.
			const holdsAll = position !== "static" && style.transform !== "none";
			if (!holdsAll && (position === "fixed" || (position === "absolute" && style.position === "static"))) {
				continue;
			}
			// The overflow of `body` is the viewport's, unless `html` has its own.
			const isViewport = box === body && getComputedStyle(html).overflow === "visible";
			const shown =
				isViewport || /^(inline|contents)$/.test(style.display) ? spans : throughBox(spans, box, style);
			if (shown.includes(undefined)) {
				return rect.right < -FAR_OFF ? "unseen" : "clipped";
			}
			[spans, position] = [
				shown as Span[],
				/absolute|fixed/.test(style.position) ? style.position : "static",
			];
		}
		const left = getComputedStyle(body ?? html).direction === "rtl" ? innerWidth - html.scrollWidth : 0;
		const page =
			position === "fixed"
				? new DOMRect(0, 0, innerWidth, innerHeight)
				: new DOMRect(left - scrollX, -scrollY, Math.max(html.scrollWidth, innerWidth), Infinity);
		if (spansOf(page).every((span, axis) => overlap(spans[axis], span))) {
			return "shown";
		}
		return Math.min(rect.right + scrollX, rect.bottom + scrollY) < -FAR_OFF ? "unseen" : "clipped";
	}

	return entry => {
		const rects = isDrawn(entry) ? entry.rects().filter(({ width, height }) => width > 0 && height > 0) : [];
		const isShown = rects.some(rect => reachOfRect(entry.element, rect) === "shown");
		return isShown ? "shown" : rects.length > 0 ? reachOfRect(entry.element, rects[0]) : "hidden";
	};
}
