import type { Tree } from "./tree.js";

/** What is brought into view for one reading. */
export interface Scene {
	/** Whether the open dialogs are read, or the page behind them. */
	isDialog: boolean;
	areDetailsOpen: boolean;
}

export interface Stage {
	/** Scrolls through the page and each of its scrollers. Returns the stops at which a script changed the page. */
	scrollThrough(): Promise<number[]>;
	/** Scrolls to a stop again, or with none, back to where the page began. Returns whether a script changed the page. */
	scrollTo(stop?: number): Promise<boolean>;
	/** Finds what hides texts: dialogs, closed `<details>`, and the boxes that clip a scroller. Returns which of the first two there are. */
	prepare(): Scene;
	enter(scene: Scene): void;
	isInScene(element: Element): boolean;
	/** Whether an element shows only because of what was done here. */
	isBroughtIntoView(element: Element): boolean;
	/** Whether a box has `overflow: hidden` by its own rules, and was made a scroller for axe-core's sake. */
	isUnclipped(element: Element): boolean;
	/** Brings animations to their end, and paints the canvas where axe-core would take it for white. */
	settle(): void;
}

export function stageOfPage(tree: Tree): Stage {
	/** The most stops in one scroller. A longer one is crossed in longer steps. */
	const MAX_STOPS = 100;
	const DIALOG = "dialog:modal, [aria-modal=true], [role=dialog], [role=alertdialog]";
	const RULES = `@layer helmlab {
		*, ::before, ::after { transition: none !important; scroll-behavior: auto !important }
		[data-helmlab-shown] { content-visibility: visible !important }
		[data-helmlab-unclipped] { overflow: auto !important; scrollbar-width: none !important }
		[data-helmlab-away], [data-helmlab-away]::backdrop { opacity: 0 !important }
		[data-helmlab-canvas] { background-color: canvas !important }
	}`;
	const { documentElement: html, body } = document;
	const starts = new Map<Element, ScrollToOptions>();
	const stops: { scroller: Element; to: ScrollToOptions }[] = [];
	let [overlays, closed]: [Element[], HTMLDetailsElement[]] = [[], []];
	let scene: Scene = { isDialog: false, areDetailsOpen: false };
	let roots = tree.roots();

	const isShown = (element: Element): boolean =>
		element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
	const isFixed = (element: Element): boolean => getComputedStyle(element).position === "fixed";
	const isUnclipped = (element: Element): boolean => element.hasAttribute("data-helmlab-unclipped");

	function isScroller(element: Element): boolean {
		const { overflowX, overflowY } = getComputedStyle(element);
		return (
			(/auto|scroll/.test(overflowY) &&
				element.scrollHeight > element.clientHeight &&
				element.clientHeight > 1) ||
			(/auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth && element.clientWidth > 1)
		);
	}

	function showLazyContent(): void {
		tree.adopt(RULES);
		for (const element of tree.inside(document)) {
			if (getComputedStyle(element).contentVisibility === "auto") {
				element.toggleAttribute("data-helmlab-shown", true);
			}
		}
	}

	/** Returns whether a script changed the page in answer. */
	async function move(scrolls: () => void): Promise<boolean> {
		const start = performance.now();
		scrolls();
		await tree.nextFrame();
		await tree.nextFrame();
		return helmlabWatch.changedAt > start;
	}

	function stopsIn(scroller: Element): ScrollToOptions[] {
		const along = (view: number, whole: number): number[] => {
			const step = Math.max(0.9 * view, whole / MAX_STOPS, 1);
			return Array.from({ length: Math.ceil((whole - view) / step) }, (_, i) => (i + 1) * step);
		};
		return [
			...along(scroller.clientHeight, scroller.scrollHeight).map(top => ({ top })),
			...along(scroller.clientWidth, scroller.scrollWidth).map(left => ({ top: 0, left })),
		];
	}

	/** The open dialogs, each with the fixed box that holds it, and the backdrops that lie beside them. */
	function overlaysOfPage(): Element[] {
		const all = tree.inside(document);
		const isInView = (element: Element): boolean => {
			const { left, right, top, bottom } = element.getBoundingClientRect();
			return right > 0 && bottom > 0 && left < innerWidth && top < innerHeight && isShown(element);
		};
		const dialogs = all
			.filter(element => element.matches(DIALOG) && isInView(element))
			.flatMap(dialog => (dialog.matches(":modal") ? dialog : (tree.ancestryOf(dialog).find(isFixed) ?? [])));
		const isBackdrop = (element: Element): boolean => {
			const { width, height } = element.getBoundingClientRect();
			const isOnTop = Number(getComputedStyle(element).zIndex) > 0;
			return width >= innerWidth && height >= innerHeight && isOnTop && !element.textContent?.trim();
		};
		return dialogs.length > 0 ? [...dialogs, ...all.filter(one => isFixed(one) && isBackdrop(one))] : [];
	}

	const stage: Stage = {
		async scrollThrough(): Promise<number[]> {
			showLazyContent();
			// Only a script or a lazy picture can wait to be scrolled to.
			const scrollers = document.querySelector("script, [loading=lazy]")
				? new Set([document.scrollingElement ?? html, ...tree.inside(document).filter(isScroller)])
				: [];
			const live: number[] = [];
			for (const scroller of scrollers) {
				starts.set(scroller, { left: scroller.scrollLeft, top: scroller.scrollTop });
				let hasChanged = false;
				for (const to of stopsIn(scroller)) {
					const stop = stops.push({ scroller, to }) - 1;
					// What a script reveals at one stop may come into view only at a later one.
					hasChanged = (await stage.scrollTo(stop)) || hasChanged;
					live.push(...(hasChanged ? [stop] : []));
				}
			}
			if (stops.length > 0) {
				await stage.scrollTo();
			}
			await document.fonts.ready;
			return live;
		},
		scrollTo: stop =>
			move(() => {
				if (stop === undefined) {
					starts.forEach((start, scroller) => scroller.scrollTo(start));
					return;
				}
				const { scroller, to } = stops[stop];
				if (scroller !== document.scrollingElement) {
					scroller.scrollIntoView({ block: "nearest", inline: "nearest" });
				}
				scroller.scrollTo(to);
			}),
		prepare(): Scene {
			showLazyContent();
			roots = tree.roots();
			const all = tree.inside(document);
			// axe-core passes over what lies outside a box with `overflow: hidden`, even if a scroller inside can show it.
			all
				.filter(isScroller)
				.flatMap(scroller => tree.ancestryOf(tree.parentOf(scroller)))
				.filter(
					box => getComputedStyle(box).overflow === "hidden" && box.clientHeight > 1 && box.clientWidth > 1,
				)
				.forEach(box => box.toggleAttribute("data-helmlab-unclipped", true));
			overlays = window === top ? overlaysOfPage() : [];
			overlays.forEach(overlay => overlay.toggleAttribute("data-helmlab-overlay", true));
			closed = all.filter((one): one is HTMLDetailsElement => one.matches("details:not([open])"));
			// Of the <details> that share a name, only one can be open.
			all.filter(one => one.matches("details[name]")).forEach(details => details.removeAttribute("name"));
			return { isDialog: overlays.length > 0, areDetailsOpen: closed.length > 0 };
		},
		enter(next): void {
			scene = next;
			overlays.forEach(overlay => overlay.toggleAttribute("data-helmlab-away", !scene.isDialog));
			closed.forEach(details => details.toggleAttribute("open", scene.areDetailsOpen));
		},
		isInScene: element =>
			tree.acrossFrames(element).some(one => one.hasAttribute("data-helmlab-overlay")) === scene.isDialog,
		isBroughtIntoView(element): boolean {
			const { top, left } = element.getBoundingClientRect();
			const hid = (above: Element): boolean =>
				above.hasAttribute("inert") ||
				(isUnclipped(above) &&
					(top >= above.getBoundingClientRect().bottom || left >= above.getBoundingClientRect().right));
			return (
				scene.areDetailsOpen || (overlays.length > 0 && !scene.isDialog) || tree.ancestryOf(element).some(hid)
			);
		},
		isUnclipped,
		settle(): void {
			for (const animation of roots.flatMap(root => root.getAnimations())) {
				const hasNoEnd =
					animation.effect?.getComputedTiming().endTime === Infinity || animation.playbackRate === 0;
				animation[hasNoEnd ? "cancel" : "finish"]();
			}
			html.removeAttribute("data-helmlab-canvas");
			const isClear = [html, body ?? html]
				.map(element => getComputedStyle(element))
				.every(style => style.backgroundColor === "rgba(0, 0, 0, 0)" && style.backgroundImage === "none");
			// Through a clear frame, the page around it shows.
			html.toggleAttribute("data-helmlab-canvas", isClear && window === top);
		},
	};
	return stage;
}
