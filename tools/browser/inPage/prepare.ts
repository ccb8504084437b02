// These run in the page, from their text, so each may use nothing outside itself.

/** Turns transitions off, and scrolls through the page, so that what loads or fades in on the way is there. */
export async function showWholePage(): Promise<void> {
	const still = new CSSStyleSheet();
	still.replaceSync(
		"@layer still { *, ::before, ::after { transition: none !important; scroll-behavior: auto !important } }",
	);
	const roots: (Document | ShadowRoot)[] = [document];
	for (const root of roots) {
		root.adoptedStyleSheets.push(still);
		root.querySelectorAll<HTMLElement>("*").forEach(element => {
			roots.push(...(element.shadowRoot ? [element.shadowRoot] : []));
			if (getComputedStyle(element).contentVisibility === "auto") {
				element.style.setProperty("content-visibility", "visible", "important");
			}
		});
	}
	const frame = (): Promise<unknown> => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
	// Only a script or a lazy picture can wait to be scrolled to.
	const screens = document.querySelector("script, [loading=lazy]") ? 100 : 0;
	const step = Math.max(innerHeight, document.documentElement.scrollHeight / screens);
	const start = scrollY;
	for (
		let screen = 1;
		screen <= screens && (screen - 1) * step + innerHeight < document.documentElement.scrollHeight;
		screen++
	) {
		scrollTo(0, screen * step);
		await frame();
	}
	scrollTo(0, start);
	await frame();
	await document.fonts.ready;
}

/** Brings animations to their end, and paints the canvas where axe-core would take it for white. */
export function settle(): void {
	for (const animation of document.getAnimations()) {
		animation[animation.effect?.getComputedTiming().endTime === Infinity ? "cancel" : "finish"]();
	}
	const { documentElement: html, body } = document;
	if (html.style.backgroundColor === "canvas") {
		html.style.removeProperty("background-color");
	}
	if (
		[html, body]
			.map(element => getComputedStyle(element))
			.every(style => style.backgroundColor === "rgba(0, 0, 0, 0)" && style.backgroundImage === "none")
	) {
		html.style.backgroundColor = "canvas";
	}
}

/**
 * Finds the elements whose hover or focus a rule asks for, and gives each an attribute with its depth among those.
 *
 * @returns A selector for the elements that those rules style.
 */
export function markInteractive({
	sheets,
	state,
	attribute,
}: {
	sheets: string[];
	state: string;
	attribute: string;
}): string {
	const pseudo = new RegExp(`(?<!\\\\):${state}(-visible|-within)?`, "g");
	const selectors = new Set<string>();
	function collect(rules: CSSRuleList | undefined, outer: string): void {
		for (const rule of rules ?? []) {
			const { selectorText, style, cssRules } = rule as CSSStyleRule;
			const own = selectorText?.replace(/(?<!\\)&/g, () => `:is(${outer})`) ?? outer;
			if (
				own.search(pseudo) >= 0 &&
				[...(style ?? [])].some(name => /^(--|color|background|opacity|display|visibility|font)/.test(name))
			) {
				selectors.add(own);
			}
			collect(cssRules, own);
		}
	}
	for (const text of sheets) {
		const sheet = new CSSStyleSheet();
		sheet.replaceSync(text);
		collect(sheet.cssRules, ":root");
	}

	/** What stands before a pseudo-class in its own selector: `.nav a` in `.nav a:hover b`, and `.group` in `b:is(.group:hover *)`. */
	function carrierOf(before: string): string {
		const blanked = before.replace(/\\.|"[^"]*"/g, text => "_".repeat(text.length));
		let [start, depth] = [before.length, 0];
		while (start > 0 && (depth > 0 || !"(,".includes(blanked[start - 1]))) {
			start--;
			depth += Number(blanked[start] === ")") - Number(blanked[start] === "(");
		}
		const own = before.slice(start).trimStart();
		return own === "" && blanked[start - 1] === "("
			? carrierOf(before.slice(0, blanked.lastIndexOf(":")))
			: own.replace(pseudo, "").replace(/(^|[\s>+~])$/, "$1*");
	}
	const isValid = (selector: string): boolean => CSS.supports(`selector(:is(${selector}))`);
	const carriers = [...selectors].flatMap(selector =>
		[...selector.matchAll(pseudo)].map(
			({ index, 1: kind }) =>
				carrierOf(selector.slice(0, index)) +
				(state === "focus" && kind !== "-within"
					? ":is(:any-link, :enabled, summary, [tabindex], [contenteditable])"
					: ""),
		),
	);
	const any = `:is(${[...new Set(carriers)].filter(isValid).join()})`;
	const roots: (Document | ShadowRoot)[] = [document];
	for (const root of roots) {
		root.querySelectorAll("*").forEach(({ shadowRoot }) => shadowRoot && roots.push(shadowRoot));
		for (const element of root.querySelectorAll(any)) {
			element.setAttribute(
				attribute,
				`${Number(element.parentElement?.closest(`[${attribute}]`)?.getAttribute(attribute) ?? 0) + 1}`,
			);
		}
	}
	return `:is(${[...selectors].join()})`;
}
