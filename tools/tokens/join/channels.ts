// A Tailwind 3 theme holds bare channels, such as `0 0% 9%`, which its configuration wraps in `hsl()`.

import type Color from "colorjs.io";
import { cssColorOf, isBareChannels, isBareHSL, type Stylesheet } from "../../css/index.js";
import { propertyOn } from "../../stylesheet/index.js";
import { bareChannels } from "../write/notation.js";
import type { Export, Values } from "./export.js";

type Wrapper = "hsl" | "rgb" | "oklch";

/** For each property of an export, the function that the stylesheet wraps it in. Whole colours are left out. */
export type Wrappers = Map<string, Wrapper>;

const WRAPPED = /\b(hsl|rgb|oklch)a?\(\s*var\(\s*(--[\w-]+)\s*\)\s*[/,)]/gi;

function wrapperOfValue(value: string): Wrapper | undefined {
	const [first, second] = value.split(/[\s,]+/).map(parseFloat);
	const isOklch = (first <= 1 || value.includes("%")) && second < 0.5 && (first > 0 || second > 0);
	return isBareHSL(value) ? "hsl" : !isBareChannels(value) ? undefined : isOklch ? "oklch" : "rgb";
}

/** The stylesheet's own convention for each property that it sets or uses. `undefined` is a whole colour. */
function conventionsOf({ rules, sheets }: Stylesheet): Map<string, Wrapper | undefined> {
	const found = new Map<string, Wrapper | undefined>();
	for (const { name, value } of rules.flatMap(({ declarations }) => declarations)) {
		// `0 0 0` is black in any of the functions, so it does not overrule another value.
		if ((isBareChannels(value) && !(found.get(name) && /^[0\s,]+$/.test(value))) || cssColorOf(value)) {
			found.set(name, wrapperOfValue(value));
		}
	}
	for (const { root } of sheets) {
		root.walkDecls(({ value }) =>
			[...value.matchAll(WRAPPED)].forEach(([, wrapper, name]) =>
				found.set(name, wrapper.toLowerCase() as Wrapper),
			),
		);
	}
	return found;
}

/** @param hasRoles Whether the export has shadcn/ui's roles. A role that the stylesheet lacks then follows those that it has. */
export function wrappersFor({ light }: Export, stylesheet: Stylesheet, hasRoles: boolean): Wrappers {
	const conventions = conventionsOf(stylesheet);
	const known = [...light.keys()].filter(name => conventions.has(name)).map(name => conventions.get(name));
	const bare = known.filter(wrapper => wrapper !== undefined);
	const usual =
		known.length === 0 && stylesheet.tailwind === 3
			? "hsl"
			: bare.length > known.length / 2
				? bare[0]
				: undefined;
	return new Map(
		[...light.keys()].flatMap((name): [string, Wrapper][] => {
			const wrapper = conventions.has(name) ? conventions.get(name) : hasRoles ? usual : undefined;
			return wrapper ? [[name, wrapper]] : [];
		}),
	);
}

/** The export with bare channels where the stylesheet needs them. */
export function withBareChannels(parts: Export, wrappers: Wrappers): Export {
	const wrapped = (value: string): string =>
		value.replace(/var\((--[^)]+)\)/, (whole, name) =>
			wrappers.has(name) ? `${wrappers.get(name)}(${whole})` : whole,
		);
	const converted = (values: Values, colorOf: (name: string) => Color | undefined): Values =>
		new Map(
			[...values].map(([name, value]) => {
				const [wrapper, color] = [wrappers.get(name), colorOf(name)];
				return [name, wrapper && color ? bareChannels(color, wrapper) : wrapped(value)];
			}),
		);
	return {
		...parts,
		light: converted(parts.light, name => propertyOn(parts.alone.light, name)?.color),
		dark: converted(parts.dark, name => propertyOn(parts.alone.dark, name)?.color),
		inline: converted(parts.inline, () => undefined),
	};
}
