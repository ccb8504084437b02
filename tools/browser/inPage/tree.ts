/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// The functions of this folder run in the page, from their text. Each may use only its own arguments.

export interface Tree {
	/** The element that one is drawn in: its slot, its parent or its shadow root's host. */
	parentOf(element: Element): Element | undefined;
	/** An element, and then each that it is drawn in. */
	ancestryOf(element: Element | undefined): Element[];
	/** The same, continued through the frames around this one. */
	acrossFrames(element: Element): Element[];
	/** Every element under a node, through open shadow roots. */
	inside(node: ParentNode): Element[];
	/** The document, and its open shadow roots. */
	roots(): (Document | ShadowRoot)[];
	/** A selector for one element alone. `>>` steps into a shadow root, as in Playwright. */
	selectorOf(element: Element): string;
	/** The rules in a stylesheet, or in a rule. A stylesheet of another origin gives none. */
	rulesOf(holder: CSSStyleSheet | CSSRule): Iterable<CSSRule>;
	/** Adds a stylesheet of ours to every root that lacks it. It adds no element, so the page's own selectors match as before. */
	adopt(css: string): CSSStyleSheet;
	/** Waits until the page has been drawn, and its observers have run. */
	nextFrame(): Promise<void>;
}

export function treeOfPage(): Tree {
	const selectors = new WeakMap<Element, string>([[document.documentElement, "html"]]);
	const adopted = new Map<string, CSSStyleSheet>();
	if (document.body) {
		selectors.set(document.body, "body");
	}

	function stepTo(child: Element, place: number, isOnlyChild: boolean): string {
		const [name] = [...child.classList].filter(one => /^[a-z][\w-]*$/i.test(one));
		return `${CSS.escape(child.localName)}${name ? `.${name}` : ""}${isOnlyChild ? "" : `:nth-child(${place + 1})`}`;
	}

	/** An id with a hash in it, such as `slider-4f2a91`, is another on each load. */
	function hasOwnId(element: Element): boolean {
		return (
			element.id !== "" &&
			!/(?=[a-z]*\d)[a-z\d]{5}/i.test(element.id) &&
			document.getElementById(element.id) === element &&
			document.querySelectorAll(`#${CSS.escape(element.id)}`).length === 1
		);
	}

	const tree: Tree = {
		parentOf: element =>
			element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host,
		ancestryOf(element): Element[] {
			const all: Element[] = [];
			for (let above = element; above; above = tree.parentOf(above)) {
				all.push(above);
			}
			return all;
		},
		acrossFrames(element): Element[] {
			const frame = element.ownerDocument.defaultView?.frameElement;
			return [...tree.ancestryOf(element), ...(frame ? tree.acrossFrames(frame) : [])];
		},
		inside: node =>
			[(node as Element).shadowRoot, node].flatMap(root =>
				[...(root?.querySelectorAll("*") ?? [])].flatMap(element =>
					element.shadowRoot ? [element, ...tree.inside(element.shadowRoot)] : element,
				),
			),
		roots: () => [document, ...tree.inside(document).flatMap(({ shadowRoot }) => shadowRoot ?? [])],
		selectorOf(element): string {
			const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
			if (parent && !selectors.has(element)) {
				const path = tree.selectorOf(parent) + (element.parentElement ? " > " : " >> ");
				[...(element.parentNode as ParentNode).children].forEach((child, i, all) => {
					if (!selectors.has(child)) {
						const own = hasOwnId(child)
							? `#${CSS.escape(child.id)}`
							: path + stepTo(child, i, all.length === 1);
						selectors.set(child, own);
					}
				});
			}
			return selectors.get(element) ?? element.localName;
		},
		rulesOf(holder): Iterable<CSSRule> {
			try {
				return (holder as CSSStyleSheet).cssRules ?? [];
			} catch {
				return [];
			}
		},
		adopt(css): CSSStyleSheet {
			const sheet = adopted.get(css) ?? new CSSStyleSheet();
			if (!adopted.has(css)) {
				sheet.replaceSync(css);
				adopted.set(css, sheet);
			}
			tree
				.roots()
				.filter(root => !root.adoptedStyleSheets.includes(sheet))
				.forEach(root => root.adoptedStyleSheets.push(sheet));
			return sheet;
		},
		nextFrame: () =>
			new Promise(done => {
				requestAnimationFrame(() => setTimeout(done));
				// A frame that is out of sight is never drawn.
				setTimeout(done, 250);
			}),
	};
	return tree;
}
