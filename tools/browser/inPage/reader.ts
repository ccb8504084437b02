import type { PageText } from "../../check/index.js";
import type { Verdict } from "./judge.js";
import type { Entry, Ledger } from "./ledger.js";
import type { Painter, Paints } from "./paints.js";
import type { Reach } from "./reach.js";
import type { Stage } from "./stage.js";
import type { Tree } from "./tree.js";

/** A text as the page gives it. */
export type MarkedText = Omit<PageText, keyof Paints> &
	Paints & {
		/** Why its pixels must be looked at: axe-core left it undecided, did not look at it, or knows nothing of its filter. */
		needsPixels?: "undecided" | "unseen" | "filtered";
	};

export interface Parts {
	tree: Tree;
	stage: Stage;
	ledger: Ledger;
	painter: Painter;
	reachOf(entry: Entry): Reach;
	judge(elements: Element[]): Promise<Map<Element, Verdict>>;
	/** Selectors for the parts of the page to leave out. */
	excluded: string[];
}

export interface Reader {
	/** The entries of the last measurement, in its order. */
	measured: Entry[];
	/** Waits until no script has changed the colour of a text for some time. Texts that never come to rest are not measured. */
	comeToRest(restMs: number): Promise<void>;
	/** Forgets which texts have been measured, as for another theme. */
	forget(): void;
	/**
	 * Finds the texts that have not been measured as they look now: all of them, those in view, or those in the elements
	 * that match a selector. Returns a number that is the same for the same texts and looks, and 0 for none.
	 */
	survey(scope: { selector?: string; isInView?: boolean }): number;
	/** Measures the texts that the last survey found. */
	measure(): Promise<MarkedText[]>;
	/** Whether an element is in a part that is left out. */
	isExcluded(element: Element): boolean;
}

export function readerOfPage({ tree, stage, ledger, painter, reachOf, judge, excluded }: Parts): Reader {
	const MAX_WAIT_MS = 8000;
	const known = new Set<string>();
	let restless = new Set<string>();
	let pending: { entry: Entry; reach: Reach }[] = [];

	const selectorOf = ({ element, pseudo }: Entry): string => tree.selectorOf(element) + pseudo;
	const isExcluded = (element: Element): boolean =>
		excluded.some(selector => tree.ancestryOf(element).some(one => one.matches(selector)));

	function isInView({ element }: Entry): boolean {
		const { top, bottom, left, right } = element.getBoundingClientRect();
		return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
	}

	function elementsIn(selector: string | undefined): Element[] {
		const all = tree.inside(document);
		const isInside = new Map<Element | undefined, boolean>([[undefined, selector === undefined]]);
		return all.filter(element => {
			const isIn = isInside.get(tree.parentOf(element)) || element.matches(selector ?? "*");
			isInside.set(element, isIn);
			return isIn;
		});
	}

	/** Each text's colour and its opacity, which are what a script fades. */
	function inksOfPage(): Map<string, string> {
		const entries = ledger.entriesOf(tree.inside(document)).filter(({ kind }) => kind !== "icon");
		const opacitiesOf = ({ element }: Entry): string[] =>
			tree.ancestryOf(element).map(one => getComputedStyle(one).opacity);
		return new Map(
			entries.map(entry => [selectorOf(entry), `${painter.inkOf(entry)} ${opacitiesOf(entry)}`]),
		);
	}

	/** Whether a text's letters are clear, and nothing else draws them. */
	function isInvisible(entry: Entry): boolean {
		const { webkitTextStrokeWidth, textShadow } = getComputedStyle(entry.element, entry.pseudo);
		return (
			/^rgba\(.*, 0\)$|\/ 0\)$|^none$/.test(painter.inkOf(entry)) &&
			webkitTextStrokeWidth === "0px" &&
			textShadow === "none" &&
			!tree.ancestryOf(entry.element).some(one => getComputedStyle(one).backgroundClip.includes("text"))
		);
	}

	function whyUnmeasured(entry: Entry, reach: Reach): PageText["unmeasured"] {
		if (isExcluded(entry.element)) {
			return "excluded";
		}
		if (reach === "unseen" || ledger.isDisabled(entry.element)) {
			return "exempt";
		}
		return reach === "hidden" || isInvisible(entry) ? "hidden" : undefined;
	}

	/** WCAG's large text has 18 points, or 14 in bold. */
	function isLarge({ element, pseudo }: Entry): boolean {
		const { fontSize, fontWeight } = getComputedStyle(element, pseudo);
		const { a = 1, b = 0 } = (element instanceof SVGGraphicsElement && element.getScreenCTM()) || {};
		return (
			Math.ceil(parseFloat(fontSize) * Math.hypot(a, b) * 72) / 96 >= (Number(fontWeight) >= 700 ? 14 : 18)
		);
	}

	/** axe-core takes a slot's text for its parent's, so only the pixels can judge that. */
	const isForAxe = ({ kind, element }: Entry): boolean => kind === "text" && element.localName !== "slot";

	function textOf(
		entry: Entry,
		reach: Reach,
		unmeasured: PageText["unmeasured"],
		verdict?: Verdict,
	): MarkedText {
		const text: MarkedText = {
			selector: selectorOf(entry),
			kind: isForAxe(entry) && !unmeasured && !verdict ? "icon" : entry.kind,
			isLarge: isLarge(entry),
			...painter.paintsOf(entry, verdict?.colors && verdict.under),
			...(unmeasured && { unmeasured }),
		};
		if (unmeasured || text.kind === "icon") {
			return text;
		}
		if (restless.has(text.selector)) {
			return { ...text, doubt: "a script keeps changing its colour" };
		}
		const { colors, ratio, obstacle } = verdict ?? { obstacle: "hidden" };
		if (!colors && reach === "clipped") {
			return { ...text, unmeasured: "hidden" };
		}
		const isFiltered = reach === "shown" && painter.isFiltered(entry);
		// axe-core finds the wrong things under a text that is scrolled out of its box, or clipped by it.
		const isOutOfSight = obstacle === "hidden" || stage.isBroughtIntoView(entry.element);
		return {
			...text,
			...((obstacle === "bgImage" || obstacle === "imgNode") && { isOnMedia: true }),
			...(isOutOfSight && { isNewlyRead: true }),
			...(colors && { colors, ratio: ratio as number }),
			...(obstacle === "shortTextContent" && { doubt: "if its one character is text" }),
			...(!colors && { needsPixels: isOutOfSight && obstacle !== "equalRatio" ? "unseen" : "undecided" }),
			...(isFiltered && { needsPixels: "filtered" }),
		};
	}

	const reader: Reader = {
		measured: [],
		async comeToRest(restMs): Promise<void> {
			const start = performance.now();
			const idleFor = (): number => performance.now() - helmlabWatch.changedAt;
			const pause = (): Promise<void> => new Promise(done => setTimeout(done, restMs - idleFor()));
			await (idleFor() < restMs && pause());
			for (let before: Map<string, string> | undefined; idleFor() < restMs - 1; await pause()) {
				const now = inksOfPage();
				const changed = [...now.keys()].filter(
					id => !before || (before.get(id) ?? now.get(id)) !== now.get(id),
				);
				if (changed.length === 0 || performance.now() - start > MAX_WAIT_MS) {
					restless = new Set([...restless, ...changed]);
					return;
				}
				before = now;
			}
		},
		forget: () => known.clear(),
		survey(scope): number {
			stage.settle();
			const lookOf = painter.looks();
			let hash = 0;
			pending = ledger
				.entriesOf(elementsIn(scope.selector))
				.filter(entry => stage.isInScene(entry.element) && (!scope.isInView || isInView(entry)))
				.flatMap(entry => {
					const reach = reachOf(entry);
					const id = `${selectorOf(entry)} ${reach} ${lookOf(entry)}`;
					if (known.has(id)) {
						return [];
					}
					known.add(id);
					hash = (31 * hash + id.length + Number(lookOf(entry))) % 2 ** 47;
					return { entry, reach };
				});
			return hash;
		},
		async measure(): Promise<MarkedText[]> {
			const reasons = pending.map(({ entry, reach }) => whyUnmeasured(entry, reach));
			reader.measured = pending.map(({ entry }) => entry);
			const verdicts = await judge(
				reader.measured.filter((entry, i) => isForAxe(entry) && !reasons[i]).map(({ element }) => element),
			);
			return pending.map(({ entry, reach }, i) =>
				textOf(entry, reach, reasons[i], isForAxe(entry) ? verdicts.get(entry.element) : undefined),
			);
		},
		isExcluded,
	};
	return reader;
}
