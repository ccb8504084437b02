// This runs in the page, from its text, so it may use nothing outside itself.

export interface Pixels {
	/** Scrolls the next text that is still to be measured into view. Returns `false` if there is none. */
	showNext(): boolean;
	/** Paints the texts in one colour. */
	ink(color: string): void;
	/** Measures the texts that are in view, from a picture in which they are clear and one in which they are inked. */
	measure(pictures: string[]): Promise<void>;
	/** Puts the page back. For each text, returns the colours under it, the darkest first: none if it is covered, and `null` if it was not reached. */
	finish(): (number[][] | null)[];
}

export function pixelsOfPage(elements: Element[]): Pixels {
	/** How many evenly spaced quantiles of the pixels are kept. The first and the last are dropped, as stray pixels. */
	const QUANTILES = 50;
	const found = new Map<Element, number[][]>();
	const scrolled = new Map<Element, [number, number]>();
	const styles = new Map(elements.map(element => [element, element.getAttribute("style")]));
	const pending = (): Element[] =>
		elements
			.filter(element => !found.has(element))
			.sort((one, two) => one.getBoundingClientRect().top - two.getBoundingClientRect().top);
	let shown: Element | undefined;

	function rectsOf(element: Element): DOMRect[] {
		const own = [...element.childNodes]
			.filter(node => node.nodeType === Node.TEXT_NODE)
			.flatMap(node => {
				const range = document.createRange();
				range.selectNodeContents(node);
				return [...range.getClientRects()];
			});
		return (own.length > 0 ? own : [element.getBoundingClientRect()]).filter(
			({ width, height }) => width >= 1 && height >= 1,
		);
	}

	/** Clears each translucent fill that lies over a text, as a dialog's backdrop does. It dims the text too, so it is no ground. */
	function uncover(element: Element): void {
		const [rect] = rectsOf(element);
		const stack = rect ? document.elementsFromPoint(rect.x + rect.width / 2, rect.y + rect.height / 2) : [];
		for (const cover of stack.slice(0, Math.max(stack.indexOf(element), 0))) {
			const { backgroundColor, opacity } = getComputedStyle(cover);
			if (backgroundColor !== "rgba(0, 0, 0, 0)" && (/^rgba|\//.test(backgroundColor) || opacity !== "1")) {
				styles.set(
					cover,
					styles.has(cover) ? (styles.get(cover) as string | null) : cover.getAttribute("style"),
				);
				(cover as HTMLElement).style.setProperty("background-color", "transparent", "important");
			}
		}
	}

	async function decoded(base64: string): Promise<OffscreenCanvasRenderingContext2D> {
		const text = atob(base64);
		const bitmap = await createImageBitmap(
			new Blob([new Uint8Array(text.length).map((_, i) => text.charCodeAt(i))]),
		);
		const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", {
			willReadFrequently: true,
		}) as OffscreenCanvasRenderingContext2D;
		context.drawImage(bitmap, 0, 0);
		return context;
	}

	/** The clear picture's pixels where the inked one differs, which is under the letters. */
	function under(rects: DOMRect[], pictures: OffscreenCanvasRenderingContext2D[]): number[][] {
		const changed: number[][] = [];
		for (const { x, y, width, height } of rects) {
			const [clear, inked] = pictures.map(
				picture =>
					picture.getImageData(x, y, Math.min(width, innerWidth), Math.min(height, innerHeight)).data,
			);
			for (let i = 0; i < clear.length; i += 4) {
				const difference =
					Math.abs(clear[i] - inked[i]) +
					Math.abs(clear[i + 1] - inked[i + 1]) +
					Math.abs(clear[i + 2] - inked[i + 2]);
				if (difference > 2) {
					changed.push([clear[i], clear[i + 1], clear[i + 2]]);
				}
			}
		}
		const brightness = ([r, g, b]: number[]): number => 0.2126 * r * r + 0.7152 * g * g + 0.0722 * b * b;
		changed.sort((one, two) => brightness(one) - brightness(two));
		return Array.from(
			{ length: changed.length > 0 ? QUANTILES - 1 : 0 },
			(_, i) => changed[Math.floor(((i + 1) * changed.length) / QUANTILES)],
		);
	}

	return {
		showNext(): boolean {
			[shown] = pending();
			for (let above: Element | null = shown; above; above = above.parentElement) {
				scrolled.set(above, scrolled.get(above) ?? [above.scrollLeft, above.scrollTop]);
			}
			// The margin keeps the text from under a sticky header.
			(shown as HTMLElement | undefined)?.style.setProperty("scroll-margin-top", `${innerHeight / 4}px`);
			shown?.scrollIntoView({ block: "start", inline: "nearest", behavior: "instant" });
			pending().forEach(uncover);
			return shown !== undefined;
		},
		ink(color): void {
			elements.forEach(element =>
				(element as HTMLElement).style.setProperty("-webkit-text-fill-color", color, "important"),
			);
		},
		async measure(pictures): Promise<void> {
			const contexts = await Promise.all(pictures.map(decoded));
			for (const element of pending()) {
				const rects = rectsOf(element);
				const isInView = rects.every(
					({ top, bottom, left }) => top >= 0 && bottom <= innerHeight && left < innerWidth,
				);
				const colors = isInView || element === shown ? under(rects, contexts) : [];
				// Another scroll position may uncover a text that shows no pixel.
				if (colors.length > 0 || element === shown) {
					found.set(element, colors);
				}
			}
		},
		finish(): (number[][] | null)[] {
			styles.forEach((style, element) =>
				style === null ? element.removeAttribute("style") : element.setAttribute("style", style),
			);
			scrolled.forEach(([left, top], element) => element.scrollTo({ left, top, behavior: "instant" }));
			return elements.map(element => found.get(element) ?? null);
		},
	};
}
