import { seeded } from "./random.js";

export const NAMES = ["--a", "--on-a", "--b", "--on-b", "--c"];

const SELECTORS = [
	...[
		":root",
		":root",
		"html",
		"body",
		"*",
		".dark",
		"html.dark",
		"body.dark",
		"[data-theme=sea]",
		":where(:root)",
	],
	...[
		":root:not(.dark)",
		":is(.dark, .night)",
		".dark body",
		"html > body",
		":root, .card",
		".card",
		"div.card",
		"#app",
	],
	...[
		".dark .card",
		".card > p",
		":root:has(.card)",
		":not(.card)",
		"[class~=dark]",
		":host",
		":where(.dark) p",
	],
];
const NESTED = [
	"&.dark",
	".card",
	"& > body",
	".dark &",
	"&:not(.night)",
	"&",
	":is(&) p",
	"&[data-theme=sea]",
];
const AT_RULES = [
	...[
		"@media (prefers-color-scheme: dark)",
		"@media not (prefers-color-scheme: dark)",
		"@media print",
		"@media screen",
	],
	...[
		"@media (600px <= width)",
		"@media (max-width: 30em)",
		"@media (prefers-contrast: more), (width < 100px)",
	],
	...["@media (prefers-color-scheme: dark) and (not (forced-colors: active))", "@supports (color: red)"],
	...["@supports (not (display: grid))", "@layer x", "@layer y", "@layer x.z", "@layer", "@scope (.dark)"],
	...["@scope (body) to (p)", "@container style(--mode: dark)"],
];

/** A stylesheet of nested selectors, conditions and layers. Each declaration has a line, and a colour, of its own. */
export function randomSheet(seed) {
	const random = seeded(seed);
	const pick = list => list[Math.floor(random() * list.length)];
	let count = 0;
	const color = () => `#${((++count * 0x9e3779) & 0xffffff).toString(16).padStart(6, "0")}`;
	const values = [
		...Array(8).fill(color),
		() => `var(${pick(NAMES)})`,
		() => `var(${pick([...NAMES, "--gone"])}, ${color()})`,
		() => pick(["inherit", "initial", "unset", "revert-layer"]),
		() => `${color()} !important`,
	];
	const declaration = () => (random() < 0.05 ? "--mode: dark;" : `${pick(NAMES)}: ${pick(values)()};`);
	const some = make => Array.from({ length: 1 + Math.floor(3 * random()) }, make).join("\n");

	function block(depth, isInRule) {
		const isAtRule = depth < 3 && random() < 0.35;
		const prelude = isAtRule ? pick(AT_RULES) : pick(isInRule ? NESTED : SELECTORS);
		const takesDeclarations = !isAtRule || (isInRule && !/^@(scope|layer)/.test(prelude));
		const inside = () =>
			takesDeclarations && (depth >= 3 || random() < 0.75)
				? declaration()
				: block(depth + 1, isInRule || !isAtRule);
		return `${prelude} {\n${some(inside)}\n}`;
	}

	const registered = `@property --c { syntax: "<color>"; inherits: ${random() < 0.5}; initial-value: ${color()} }`;
	const start = [random() < 0.3 ? "@layer y, x;" : "", random() < 0.3 ? registered : ""];
	const root = `:root {\n${NAMES.slice(0, 4)
		.map(name => `${name}: ${color()};`)
		.join("\n")}\n}`;
	return [
		...start,
		random() < 0.5 ? root : `@layer x {\n${root}\n}`,
		...Array.from({ length: 6 }, () => block(0, false)),
	].join("\n");
}

/** The colours of `@theme` in a sheet for Tailwind 4, each of which makes a class such as `bg-x`. */
export const UTILITIES = ["x", "y", "z"];

const DARK_VARIANTS = [
	"",
	"@custom-variant dark (&:where(.dark, .dark *));",
	"@custom-variant dark (&:where([data-theme=dark], [data-theme=dark] *));",
	"@custom-variant dark { @media (prefers-color-scheme: dark) { &:not(.light) { @slot; } } }",
];

/** A stylesheet of Tailwind's own at-rules, around rules that set custom properties. */
export function randomTailwindSheet(seed, version) {
	const random = seeded(seed);
	const pick = list => list[Math.floor(random() * list.length)];
	let count = 0;
	const color = () => `#${((++count * 0x9e3779) & 0xffffff).toString(16).padStart(6, "0")}`;
	const value = () => pick([color, color, color, () => `var(${pick(NAMES)}, ${color()})`])();
	const declarations = names => names.map(name => `${name}: ${value()};`).join(" ");
	const some = () => declarations([pick(NAMES), pick(NAMES)]);
	const rule = () => {
		const variant =
			version === 4 && random() < 0.4
				? `@variant ${pick(["dark", "dark", "sea", "print"])} { ${some()} }`
				: "";
		return `${pick([":root", ":root", "html", ".dark", "html.dark", "body", "[data-theme=sea]", ".card", ".dark .card"])} { ${some()} ${variant} }`;
	};
	const layered = () =>
		`@layer ${pick(["base", "base", "components", "utilities", "own"])} { ${rule()} ${rule()} }`;
	const blocks = Array.from({ length: 5 }, () => pick([rule, layered, layered])());
	const root = `:root { ${NAMES.map(name => `${name}: ${color()};`).join(" ")} }`;
	if (version === 3) {
		const [early, late] = ["@tailwind base; @tailwind components;", "@tailwind utilities;"];
		return [early, pick([late, ""]), `@layer base { ${root} }`, ...blocks].reduce(
			(css, part, i, all) => `${css}\n${part}${i === all.length - 1 && !css.includes(late) ? late : ""}`,
		);
	}
	const theme = name =>
		`@theme ${pick(["", "inline", "inline", "static"])} { ${declarations([`--color-${name}`])} }`;
	return [
		'@import "tailwindcss" source(none);',
		pick(DARK_VARIANTS),
		"@custom-variant sea (&:where([data-theme=sea]));",
		...UTILITIES.map(theme),
		`@layer base { ${root} }`,
		`@utility card { ${some()} }`,
		`.dark { --color-${pick(UTILITIES)}: ${color()} }`,
		...blocks,
	].join("\n");
}
