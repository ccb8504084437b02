import type { Tree } from "./tree.js";

/**
 * Finds the elements whose hover or focus a rule asks for, and gives each an attribute with its depth among those.
 *
 * @returns A selector for those elements, and for the others that their rules style.
 */
export function markInteractive(tree: Tree, { sheets, state }: { sheets: string[]; state: string }): string {
	const attribute = `data-helmlab-${state}`;
	const pseudo = new RegExp(`(?<!\\\\):${state}(-visible|-within)?`, "g");
	const selectors = new Set<string>();
	function collect(rules: Iterable<CSSRule> | undefined, outer: string): void {
		for (const rule of rules ?? []) {
			const { selectorText, style, cssRules } = rule as CSSStyleRule;
			const own = selectorText?.replace(/(?<!\\)&/g, () => `:is(${outer})`) ?? outer;
			if (
				own.search(pseudo) >= 0 &&
				[...(style ?? [])].some(name =>
					/^(--|color|fill|filter|background|opacity|display|visibility|font|content|text-shadow|-webkit-text-fill)/.test(
						name,
					),
				)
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
	for (const root of tree.roots()) {
		for (const element of root.querySelectorAll(any)) {
			element.setAttribute(
				attribute,
				`${Number(element.parentElement?.closest(`[${attribute}]`)?.getAttribute(attribute) ?? 0) + 1}`,
			);
		}
	}
	return `:is([${attribute}], ${[...selectors].join()})`;
}
