/** What a page has done since it began to load. */
export interface Watch {
	/** When its DOM last changed, by `performance.now()`. */
	changedAt: number;
	/** When the last of its timers of up to five seconds is due. */
	timersDueAt: number;
	/** The canvases that may show text: those that text was drawn on, and those that are not drawn in 2D. */
	canvases: WeakSet<object>;
	/** The linked stylesheets that a script has added a rule to. Such a rule is in no file. */
	grownSheets: Set<CSSStyleSheet>;
}

declare global {
	var helmlabWatch: Watch;
}

/** Runs before the page's own scripts. */
export function watchPage(): void {
	const watch: Watch = {
		changedAt: -Infinity,
		timersDueAt: 0,
		canvases: new WeakSet(),
		grownSheets: new Set(),
	};
	Object.defineProperty(globalThis, "helmlabWatch", { value: watch });

	const observer = new MutationObserver(records => {
		if (records.some(({ attributeName }) => !attributeName?.startsWith("data-helmlab"))) {
			watch.changedAt = performance.now();
		}
	});
	addEventListener("DOMContentLoaded", () =>
		observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true }),
	);

	function spyOn<T extends object>(
		owner: T,
		name: keyof T,
		note: (self: T, args: unknown[]) => unknown,
	): void {
		owner[name] = new Proxy(owner[name] as () => unknown, {
			apply(method, self, args): unknown {
				note(self, args);
				return Reflect.apply(method, self, args);
			},
		}) as T[keyof T];
	}
	spyOn(globalThis, "setTimeout", (_, [, delay]) => {
		const dueAt = Number(delay) <= 5000 ? performance.now() + Number(delay) : 0;
		watch.timersDueAt = Math.max(watch.timersDueAt, dueAt);
	});
	const noteRuleIn = (sheet: CSSStyleSheet | null): unknown => sheet?.href && watch.grownSheets.add(sheet);
	spyOn(CSSStyleSheet.prototype, "insertRule", noteRuleIn);
	spyOn(CSSStyleSheet.prototype, "addRule", noteRuleIn);
	for (const holder of [CSSGroupingRule.prototype, CSSStyleRule.prototype]) {
		spyOn(holder as CSSGroupingRule, "insertRule", ({ parentStyleSheet }) => noteRuleIn(parentStyleSheet));
	}
	for (const name of ["fillText", "strokeText"] as const) {
		spyOn(CanvasRenderingContext2D.prototype, name, ({ canvas }) => watch.canvases.add(canvas));
	}
	for (const name of ["getContext", "transferControlToOffscreen"] as const) {
		spyOn(HTMLCanvasElement.prototype, name, (canvas, [kind]) => kind === "2d" || watch.canvases.add(canvas));
	}
}
