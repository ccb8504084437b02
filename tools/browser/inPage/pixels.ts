import type { Entry } from "./ledger.js";
import type { Painter } from "./paints.js";
import type { Tree } from "./tree.js";

/** What the pictures show of one text. */
export interface Sample {
	/** The colours under its letters, the darkest first. There are none if it is covered. */
	under: number[][];
	/** Its computed colour when the pictures were taken. A script may change that as the page scrolls. */
	ink: string;
	/** The colour that its letters come to on the screen, if a picture was taken for that. */
	painted?: number[] | undefined;
}

/** How the letters are drawn for a picture: not at all, in a colour that no ground has, or thickly in their own. */
export type Inking = "clear" | "marked" | "own";

export interface Pixels {
	/** Scrolls the next text that is still to be measured into view. Returns `false` if there is none. */
	showNext(): boolean;
	ink(inking: Inking): void;
	/** Measures the texts that are in view, from a picture of each inking. The last may be left out. */
	measure(pictures: string[]): Promise<void>;
	/** Puts the page back. A text that was not reached has no sample. */
	finish(): (Sample | null)[];
}

export function pixelsOfPage([tree, painter, entries]: readonly [Tree, Painter, Entry[]]): Pixels {
	/** How many evenly spaced quantiles of the pixels are kept. The first and the last are dropped, as stray pixels. */
	const QUANTILES = 50;
	const MARK = "rgb(251 3 247)";
	const found = new Map<Entry, Sample>();
	const scrolled = new Map<Element, [number, number]>();
	const covers = new Set<Element>();
	const inkRuleFor = (pseudo: string): string => `[data-helmlab-ink~="text${pseudo}"]${pseudo} {
		-webkit-text-fill-color: var(--helmlab-letters) !important; -webkit-text-stroke: var(--helmlab-stroke) !important
	}`;
	// A layer wins over the page's own `!important`, but any change in one makes the browser lay out the whole page again.
	// So these rules stay as they are, and take their colours from a sheet with no layer.
	tree.adopt(`@layer helmlab {
		[data-helmlab-cover] { background-color: transparent !important }
		[data-helmlab-ink~="svg"] { fill: var(--helmlab-letters) !important; fill-opacity: 1 !important }
		${["", "::before", "::after", "::placeholder"].map(inkRuleFor).join("")}
	}`);
	const sheet = tree.adopt("");
	/** The texts of this picture. The first is the one that was scrolled to. */
	let batch: Entry[] = [];
	/** The texts that were in view and showed no pixel. Another scroll position may uncover them. */
	const missed = new Set<Entry>();
	let hasScrolled = false;

	const rectsOf = (entry: Entry): DOMRect[] =>
		entry.rects().filter(({ width, height }) => width >= 1 && height >= 1);
	const isInView = (entry: Entry): boolean =>
		rectsOf(entry).every(
			({ top, bottom, left, right }) => top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth,
		);

	/** Clears each translucent fill that lies over a text, as a menu's backdrop does. It dims the text too, so it is no ground. */
	function uncover(entry: Entry): void {
		const [rect] = rectsOf(entry);
		const stack = rect ? document.elementsFromPoint(rect.x + rect.width / 2, rect.y + rect.height / 2) : [];
		for (const cover of stack.slice(0, Math.max(stack.indexOf(entry.element), 0))) {
			const { backgroundColor, opacity } = getComputedStyle(cover);
			if (backgroundColor !== "rgba(0, 0, 0, 0)" && (/^rgba|\//.test(backgroundColor) || opacity !== "1")) {
				covers.add(cover);
			}
		}
	}

	function scrollTo(entry: Entry): void {
		const { element } = entry;
		tree
			.acrossFrames(element)
			.forEach(above => scrolled.set(above, scrolled.get(above) ?? [above.scrollLeft, above.scrollTop]));
		// The margin keeps the text from under a sticky header.
		element.setAttribute("data-helmlab-ink", "");
		sheet.replaceSync("[data-helmlab-ink] { scroll-margin-top: 25vh !important }");
		element.scrollIntoView({ block: "start", inline: "nearest", behavior: "instant" });
		// The letters may fill only a part of a wide element, or stand beside it.
		for (const box of tree.ancestryOf(element).filter(one => one.scrollWidth > one.clientWidth)) {
			const [{ left, right } = new DOMRect()] = rectsOf(entry);
			const start = box === document.scrollingElement ? 0 : box.getBoundingClientRect().left;
			if (left < start || right > start + box.clientWidth) {
				box.scrollBy({ left: left - start, behavior: "instant" });
			}
		}
	}

	/** Where this frame's viewport lies in the top one. */
	function originOf({ frameElement: frame, parent }: Window): [number, number] {
		if (!frame) {
			return [0, 0];
		}
		const [[x, y], { left, top }] = [originOf(parent), frame.getBoundingClientRect()];
		return [x + left + frame.clientLeft, y + top + frame.clientTop];
	}

	async function decoded(base64: string): Promise<OffscreenCanvasRenderingContext2D> {
		const text = atob(base64);
		const bytes = new Uint8Array(text.length);
		for (let i = 0; i < text.length; i++) {
			bytes[i] = text.charCodeAt(i);
		}
		const bitmap = await createImageBitmap(new Blob([bytes]));
		const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", {
			willReadFrequently: true,
		}) as OffscreenCanvasRenderingContext2D;
		context.drawImage(bitmap, 0, 0);
		return context;
	}

	/** Where a picture differs from the clear one, within a text's boxes: the clear one's pixel, and its own. */
	function differences(entry: Entry, pictures: OffscreenCanvasRenderingContext2D[]): number[][][] {
		const [[left, top], scale] = [
			originOf(window),
			pictures[0].canvas.width / (window.top as Window).innerWidth,
		];
		const changed: number[][][] = [];
		for (const rect of rectsOf(entry)) {
			const [x, y] = [Math.max(rect.x, 0), Math.max(rect.y, 0)];
			const [width, height] = [Math.min(rect.right, innerWidth) - x, Math.min(rect.bottom, innerHeight) - y];
			const box = [x + left, y + top, width, height].map(length => length * scale) as [
				number,
				number,
				number,
				number,
			];
			const [clear, other] =
				Math.min(box[2], box[3]) < 1 ? [[], []] : pictures.map(one => one.getImageData(...box).data);
			for (let i = 0; i < clear.length; i += 4) {
				if (
					Math.abs(clear[i] - other[i]) +
						Math.abs(clear[i + 1] - other[i + 1]) +
						Math.abs(clear[i + 2] - other[i + 2]) >
					2
				) {
					changed.push([clear, other].map(data => [data[i], data[i + 1], data[i + 2]]));
				}
			}
		}
		return changed;
	}

	function quantilesOf(colors: number[][]): number[][] {
		const brightness = ([r, g, b]: number[]): number => 0.2126 * r * r + 0.7152 * g * g + 0.0722 * b * b;
		colors.sort((one, two) => brightness(one) - brightness(two));
		return Array.from(
			{ length: colors.length > 0 ? QUANTILES - 1 : 0 },
			(_, i) => colors[Math.floor(((i + 1) * colors.length) / QUANTILES)],
		);
	}

	function ruleFor(entry: Entry, place: number, inking: Inking): string {
		const color = { clear: "transparent", marked: MARK, own: painter.inkOf(entry) }[inking];
		// A thick stroke covers whole pixels, where the thin letters would be blended with their ground.
		const [letters, stroke] =
			inking === "own" && entry.kind !== "svg"
				? ["transparent", `0.25em ${color}`]
				: [color, "0 transparent"];
		return `[data-helmlab-ink~="${place}"] { --helmlab-letters: ${letters}; --helmlab-stroke: ${stroke} }`;
	}

	/** A pseudo-element is looked for in its element's box, so the other texts there wait for another picture. */
	function withoutOverlaps(all: Entry[]): Entry[] {
		const [{ pseudo }] = all;
		const isLoose = (one: string): boolean => one === "::before" || one === "::after";
		return all.filter(entry => entry.pseudo === pseudo || !(isLoose(pseudo) || isLoose(entry.pseudo)));
	}

	function clearMarks(): void {
		sheet.replaceSync("");
		batch.forEach(({ element }) => element.removeAttribute("data-helmlab-ink"));
		covers.forEach(cover => cover.removeAttribute("data-helmlab-cover"));
		covers.clear();
	}

	let rules: Record<Inking, string>;
	return {
		showNext(): boolean {
			const pending = entries
				.filter(entry => !found.has(entry))
				.map(entry => ({ entry, top: entry.element.getBoundingClientRect().top }))
				.sort((one, two) => one.top - two.top)
				.map(({ entry }) => entry);
			const [first] = pending;
			if (!first) {
				return false;
			}
			hasScrolled = missed.has(first) || !isInView(first) || window !== top;
			if (hasScrolled) {
				scrollTo(first);
			}
			batch = withoutOverlaps(pending.filter(entry => entry === first || isInView(entry)));
			batch.forEach(uncover);
			covers.forEach(cover => cover.toggleAttribute("data-helmlab-cover", true));
			const rulesOf = (inking: Inking): string => batch.map((entry, i) => ruleFor(entry, i, inking)).join("");
			rules = { clear: rulesOf("clear"), marked: rulesOf("marked"), own: rulesOf("own") };
			batch.forEach(({ element, kind, pseudo }, place) =>
				element.setAttribute("data-helmlab-ink", `${place} ${kind === "svg" ? "svg" : `text${pseudo}`}`),
			);
			return true;
		},
		ink: inking => sheet.replaceSync(rules[inking]),
		async measure(pictures): Promise<void> {
			clearMarks();
			const [clear, marked, own] = await Promise.all(pictures.map(decoded));
			for (const entry of batch) {
				const under = quantilesOf(differences(entry, [clear, marked]).map(([ground]) => ground));
				const letters = own && quantilesOf(differences(entry, [clear, own]).map(([, letter]) => letter));
				if (under.length > 0 || (entry === batch[0] && hasScrolled)) {
					const painted = letters && (letters[QUANTILES / 2] ?? under[0]);
					found.set(entry, { under, ink: painter.inkOf(entry), painted });
				} else {
					missed.add(entry);
				}
			}
		},
		finish(): (Sample | null)[] {
			scrolled.forEach(([left, top], element) => element.scrollTo({ left, top, behavior: "instant" }));
			return entries.map(entry => found.get(entry) ?? null);
		},
	};
}
