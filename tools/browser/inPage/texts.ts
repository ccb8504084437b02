// This runs in the page, from its text, so it may use nothing outside itself but axe-core.

import type Axe from "axe-core";
import type { PageText } from "../../check/index.js";

declare const axe: typeof Axe;

/** A text as axe-core left it. One that it could not decide has no colours yet. */
export type AxeText = PageText & { needsPixels?: boolean };

export interface Texts {
	/** The elements of the last reading, in its order. */
	elements: Element[];
	/** The same for two states in which every element has the same colours. */
	fingerprint(): number;
	/** Reads the texts in the elements that match a selector, or all. */
	read(scope: string | undefined): Promise<AxeText[]>;
	/** The colour of each text of the last reading, and of its fills, as they are computed now. */
	colors(): string[][];
}

export function textsOfPage(): Texts {
	const ATTRIBUTE = "data-helmlab-read";
	const { getBackgroundColor } = (
		axe.commons as unknown as { color: { getBackgroundColor(node: Element, under: Element[]): unknown } }
	).color;
	const stacks = new Map<Element, Element[]>();
	const parentOf = (element: Element): Element | undefined =>
		element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
	const ancestry = (element: Element | undefined): Element[] =>
		element ? [element, ...ancestry(parentOf(element))] : [];
	const opacityOf = (elements: Element[]): number =>
		elements.reduce((product, element) => product * Number(getComputedStyle(element).opacity), 1);
	const inside = (root: ParentNode): Element[] =>
		[...root.querySelectorAll("*")].flatMap(element =>
			element.shadowRoot ? [element, ...inside(element.shadowRoot)] : element,
		);
	const colorsOf = (element: Element): string[] => [
		getComputedStyle(element).webkitTextFillColor,
		...(stacks.get(element) ?? []).map(under => getComputedStyle(under).backgroundColor),
	];

	const selectors = new Map<Element, string>([
		[document.documentElement, "html"],
		[document.body, "body"],
	]);
	/** A selector for one element alone. `>>` steps into a shadow root, as in Playwright. */
	function selectorOf(element: Element): string {
		if (!selectors.has(element)) {
			const parent = element.parentElement ?? (element.parentNode as ShadowRoot).host;
			const path = selectorOf(parent) + (element.parentElement ? " > " : " >> ");
			[...(element.parentNode as ParentNode).children].forEach((child, i, all) => {
				const hasOwnId =
					child.id !== "" &&
					document.getElementById(child.id) === child &&
					document.querySelectorAll(`#${CSS.escape(child.id)}`).length === 1;
				const [name] = [...child.classList].filter(one => /^[a-z][\w-]*$/i.test(one));
				const step = `${CSS.escape(child.localName)}${name ? `.${name}` : ""}${all.length > 1 ? `:nth-child(${i + 1})` : ""}`;
				selectors.set(child, selectors.get(child) ?? (hasOwnId ? `#${CSS.escape(child.id)}` : path + step));
			});
		}
		return selectors.get(element) as string;
	}

	/** A text's colour and fills, each with the opacity that fades it against the lowest. */
	function paintsOf(element: Element): Pick<PageText, "text" | "fills" | "opacity" | "isOnPage"> {
		const stack = stacks.get(element) ?? [];
		const common = ancestry(stack.at(-1));
		const [text, ...fills] = colorsOf(element).map((color, i) => ({
			color,
			opacity: opacityOf(ancestry([element, ...stack][i]).filter(one => !common.includes(one))),
			from: [],
		}));
		return {
			text,
			fills,
			opacity: opacityOf(common),
			isOnPage: stack[0] === document.body || stack[0] === document.documentElement,
		};
	}

	function textOf({ element, any: [check] }: Axe.NodeResult, isUndecided: boolean): AxeText[] {
		const { fgColor, bgColor, contrastRatio, expectedContrastRatio, messageKey } = check?.data ?? {};
		// An empty field, a hidden text and an emoji have no text to measure.
		if (!element || ["hidden", "emptyValue", "nonBmp"].includes(messageKey)) {
			return [];
		}
		const needsPixels = !fgColor || !bgColor || (isUndecided && messageKey !== "shortTextContent");
		stacks.set(element, needsPixels ? [] : (stacks.get(element) ?? []));
		const text = {
			selector: selectorOf(element),
			isLarge: expectedContrastRatio === "3:1",
			...paintsOf(element),
		};
		texts.elements.push(element);
		const doubt = isUndecided ? { doubt: "if its one character is text" } : {};
		return [
			needsPixels
				? { ...text, needsPixels, isOnPicture: messageKey !== "bgGradient" }
				: { ...text, colors: [fgColor, bgColor], ratio: contrastRatio, ...doubt },
		];
	}

	/** axe-core keeps what it found under a text, so this second check of each element costs little. */
	function noteStack(element: Element): boolean {
		const under: Element[] = [];
		getBackgroundColor(element, under);
		const page = [document.body, document.documentElement].filter(one => !under.includes(one));
		const isOpaque = (one: Element): boolean => !/^rgba|\//.test(getComputedStyle(one).backgroundColor);
		const all = [...under, ...page].filter(
			one => getComputedStyle(one).backgroundColor !== "rgba(0, 0, 0, 0)",
		);
		stacks.set(element, all.slice(0, all.findIndex(isOpaque) + 1 || undefined));
		return true;
	}

	const texts: Texts = {
		elements: [],
		fingerprint(): number {
			let hash = 0;
			for (const element of inside(document)) {
				const { color, backgroundColor, backgroundImage, opacity, display, visibility, fontSize } =
					getComputedStyle(element);
				for (const character of [
					color,
					backgroundColor,
					backgroundImage.slice(0, 300),
					opacity,
					display,
					visibility,
					fontSize,
				].join()) {
					hash = (31 * hash + character.charCodeAt(0)) % 2 ** 47;
				}
			}
			return hash;
		},
		async read(scope): Promise<AxeText[]> {
			const tops = scope ? inside(document).filter(element => element.matches(scope)) : [];
			const wanted = new Set(tops.flatMap(top => [top, ...inside(top)]));
			wanted.forEach(element => element.toggleAttribute(ATTRIBUTE, true));
			axe.configure({
				noHtml: true,
				checks: [{ id: "helmlab-stack", evaluate: noteStack }],
				rules: [{ id: "color-contrast", selector: scope ? `[${ATTRIBUTE}]` : "*", all: ["helmlab-stack"] }],
			});
			const results = await axe.run(document, {
				runOnly: ["color-contrast"],
				elementRef: true,
				selectors: false,
				iframes: false,
				preload: false,
			});
			wanted.forEach(element => element.removeAttribute(ATTRIBUTE));
			const failed = results.incomplete.find(({ error }) => error)?.error;
			if (failed) {
				return Promise.reject(failed.message);
			}
			texts.elements = [];
			return [results.violations, results.passes, results.incomplete].flatMap(rules =>
				rules.flatMap(({ nodes }) => nodes.flatMap(node => textOf(node, rules === results.incomplete))),
			);
		},
		colors: () => texts.elements.map(colorsOf),
	};
	return texts;
}
