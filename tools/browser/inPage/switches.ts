import type { Tree } from "./tree.js";

/** One element's share of a theme switch. */
export interface SwitchPart {
	/** A selector for the element, such as `body` or `#app`. It is empty if any that wraps the page will do. */
	host: string;
	attributes: { name: string; value: string }[];
}

export interface SwitchState {
	/** Whether the page has an element for each part. */
	fits: boolean;
	isOn: boolean;
	/** Whether an element that wraps the page has one of its classes, or one of its attributes with any value. */
	isInUse: boolean;
	/** Whether an element within the page has one of those. */
	isInUseWithin: boolean;
}

export interface Switchboard {
	/** How each switch stood when the page had loaded. */
	asLoaded: SwitchState[];
	/** Puts the page back as it loaded, and then turns some switches off and some on, by their places. */
	set(off: number[], on: number[]): void;
}

export function switchboardOfPage(tree: Tree, switches: SwitchPart[][]): Switchboard {
	type Attribute = SwitchPart["attributes"][number];
	/** An element wraps the page if it holds this share of the elements of `body`. */
	const MOST = 0.6;
	const sizeOf = (element: Element): number => element.querySelectorAll(":not(script, style, link)").length;
	const wrappers: Element[] = [document.documentElement];
	const least = MOST * sizeOf(document.body) - 1;
	for (let next: Element | undefined = document.body; next;) {
		wrappers.push(next);
		next = [...next.children].find(child => sizeOf(child) >= Math.max(least, 1));
	}

	const has = (element: Element, { name, value }: Attribute): boolean =>
		name === "class" ? element.classList.contains(value) : element.getAttribute(name) === value;
	const attributes = switches.flat().flatMap(part => part.attributes);
	/** A free switch goes where the page has put its like, as `.dark` goes on `<div id="app" class="light">`. */
	function hostOf({ host, attributes: own }: SwitchPart): Element | undefined {
		const isLike = (element: Element, { name, value }: Attribute): boolean =>
			name === "class"
				? [value, "light", "dark", value.replace("dark", "light")].some(one =>
						element.classList.contains(one),
					)
				: element.hasAttribute(name);
		const candidates = wrappers.filter(element => element.matches(host || "*"));
		return candidates.find(element => own.some(one => isLike(element, one))) ?? candidates[0];
	}
	const placed = switches.map(parts => parts.map(part => ({ ...part, element: hostOf(part) })));
	const names = new Set(attributes.map(({ name }) => name));
	const loaded = wrappers.flatMap(element =>
		[...names].map(name => ({ element, name, value: element.getAttribute(name) })),
	);

	const all = tree.inside(document);

	return {
		asLoaded: placed.map(parts => {
			const own = parts.flatMap(part => part.attributes);
			const users = all.filter(element =>
				own.some(one => (one.name === "class" ? has(element, one) : element.hasAttribute(one.name))),
			);
			return {
				fits: parts.every(({ element }) => element),
				isOn: parts.every(({ element, attributes: own }) => element && own.every(one => has(element, one))),
				isInUse: users.some(element => wrappers.includes(element)),
				isInUseWithin: users.some(element => !wrappers.includes(element)),
			};
		}),
		set(off, on): void {
			for (const { element, name, value } of loaded.filter(
				one => one.element.getAttribute(one.name) !== one.value,
			)) {
				element[value === null ? "removeAttribute" : "setAttribute"](name, value as string);
			}
			for (const [places, isOn] of [
				[off, false],
				[on, true],
			] as const) {
				for (const { element, attributes: own } of places.flatMap(place => placed[place])) {
					for (const { name, value } of own) {
						if (name === "class") {
							element?.classList.toggle(value, isOn);
						} else if (isOn) {
							element?.setAttribute(name, value);
						} else if (element?.getAttribute(name) === value) {
							element.removeAttribute(name);
						}
					}
				}
			}
		},
	};
}

/** What may turn a theme on: the page's scripts, and its attributes, which hold handlers and the values of controls. */
export function codeOfPage(tree: Tree): { inline: string; urls: string[] } {
	const values = tree
		.inside(document)
		.flatMap(element => [...element.attributes])
		.filter(({ name }) => !/^(class|style|d|src|srcset|content|data-helmlab.*)$/.test(name))
		.map(({ value }) => `"${value}"`);
	const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
	const urls = [
		...[...document.scripts].map(({ src }) => src),
		...loaded.filter(url => /\.m?js(\?|$)/.test(url)),
	];
	return {
		inline: [...[...document.scripts].map(({ text }) => text), ...new Set(values)].join("\n"),
		urls: [...new Set(urls)].filter(Boolean),
	};
}
