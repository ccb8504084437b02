import type Axe from "axe-core";

declare const axe: typeof Axe;

/** What axe-core's contrast check made of one element. */
export interface Verdict {
	/** The text and its ground, in hex. Missing if axe-core left the element undecided. */
	colors?: [string, string];
	ratio?: number;
	/** axe-core's word for what stood in its way, such as `bgGradient` or `hidden`. */
	obstacle: string | undefined;
	/** The elements that it found under the text, from the top down. */
	under: Element[];
}

/** Returns a function that runs axe-core's contrast check on some elements. It gives no verdict on the ligatures of an icon font. */
export function judgeOfPage(): (elements: Element[]) => Promise<Map<Element, Verdict>> {
	const RULE = "helmlab-contrast";
	const { color, text } = axe.commons as unknown as {
		color: { getBackgroundColor(node: Element, under: Element[]): unknown };
		text: { isIconLigature(node: Axe.VirtualNode): boolean };
	};
	let wanted = new Set<Element>();
	const stacks = new Map<Element, Element[]>();

	function isWanted(element: Element, { children }: { children: Axe.VirtualNode[] }): boolean {
		const words = (): Axe.VirtualNode[] =>
			children.filter(
				({ actualNode }) =>
					actualNode?.nodeType === Node.TEXT_NODE && /\S/.test(actualNode.nodeValue as string),
			);
		return wanted.has(element) && (words().length === 0 || !words().every(node => text.isIconLigature(node)));
	}

	/** axe-core keeps what it found under a text, so this second check of each element costs little. */
	function noteStack(element: Element): boolean {
		stacks.set(element, []);
		color.getBackgroundColor(element, stacks.get(element) as Element[]);
		return true;
	}

	function verdictOf({ element, any: [check] }: Axe.NodeResult, isUndecided: boolean): [Element, Verdict] {
		const { fgColor, bgColor, contrastRatio, messageKey } = check?.data ?? {};
		const isDecided = fgColor && bgColor && (!isUndecided || messageKey === "shortTextContent");
		const verdict: Verdict = {
			obstacle: messageKey,
			under: stacks.get(element as Element) ?? [],
			...(isDecided && { colors: [fgColor, bgColor], ratio: contrastRatio }),
		};
		return [element as Element, verdict];
	}

	// The rule is ours, since axe-core's own passes over texts without saying so. The check is axe-core's.
	axe.configure({
		noHtml: true,
		checks: [{ id: "helmlab-stack", evaluate: noteStack }],
		rules: [
			{
				id: RULE,
				selector: "*",
				excludeHidden: false,
				matches: isWanted as never,
				any: ["color-contrast"],
				all: ["helmlab-stack"],
			},
		],
	});

	return async elements => {
		wanted = new Set(elements);
		stacks.clear();
		if (wanted.size === 0) {
			return new Map();
		}
		const { violations, passes, incomplete } = await axe.run(document, {
			runOnly: { type: "rule", values: [RULE] },
			elementRef: true,
			selectors: false,
			iframes: false,
			preload: false,
		});
		const failed = incomplete.find(({ error }) => error)?.error;
		return failed
			? Promise.reject(failed.message)
			: new Map(
					[violations, passes, incomplete].flatMap(rules =>
						rules.flatMap(({ nodes }) => nodes.map(node => verdictOf(node, rules === incomplete))),
					),
				);
	};
}
