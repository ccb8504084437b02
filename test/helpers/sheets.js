/** Stylesheets that each try one part of the cascade, with `a` in the light and in the dark, by CSS's own rules. */
export const SHEETS = [
	["a class", ":root { --a: #fff } .dark { --a: #111 }", "#ffffff #111111"],
	["an attribute", "html { --a: #fff } [data-theme = 'dark'] { --a: #111 }", "#ffffff #111111"],
	[
		"a preference",
		":root { --a: #fff } @media screen and (prefers-color-scheme:dark) { :root { --a: #111 } }",
		"#ffffff #111111",
	],
	[
		"a dark page with a light preference",
		":root { --a: #111 } @media (prefers-color-scheme: light) { :root { --a: #fff } }",
		"#ffffff #111111",
	],
	[
		"a sublayer, and a layer of its joined name",
		"@layer a.b, c, ab; @layer ab { :root { --a: #fff } } @layer c { :root { --a: red } } .dark { --a: #111 }",
		"#ffffff #111111",
	],
	[
		"a preference among alternatives",
		":root { --a: #fff } @media (prefers-color-scheme: dark) or (prefers-contrast: more) { :root { --a: #111 } }",
		"#ffffff #111111",
	],
	[
		"a negated preference",
		":root { --a: #fff } @media not all and (prefers-color-scheme: light), print { :root { --a: #111 } }",
		"#ffffff #111111",
	],
	[
		"light-dark()",
		":root { color-scheme: light dark; --b: #111; --a: light-dark(#fff, var(--b)) }",
		"#ffffff #111111",
	],
	[
		"light-dark() under a class",
		":root { color-scheme: light; --a: light-dark(#fff, #111) } .dark { color-scheme: dark }",
		"#ffffff #111111",
	],
	[
		"light-dark() on a page that is only light",
		":root { color-scheme: light; --a: light-dark(#fff, #111) }",
		"#ffffff",
	],
	[
		"a var() that the theme changes",
		":root { --a: var(--b); --b: #fff } .dark { --b: #111 }",
		"#ffffff #111111",
	],
	[
		"a var() that is settled above the theme",
		":root { --a: var(--b); --b: #fff } body.dark { --b: #111 }",
		"#ffffff",
	],
	["a theme on the body", ":root { --a: #fff } body.dark { --a: #111 }", "#ffffff #111111"],
	["a body under a theme", "body { --a: #fff } .dark > body { --a: #111 }", "#ffffff #111111"],
	["fallbacks", ":root { --z: initial; --a: var(--x, var(--z, rgb(255, 0, 0))) }", "#ff0000"],
	["a fallback past a cycle", ":root { --x: var(--y, blue); --y: var(--x); --a: var(--x, red) }", "#ff0000"],
	["inherit", ":root { --a: #fff } body { --a: inherit }", "#ffffff"],
	[
		"parts of a colour",
		":root { --h: 120; --s: 100%; --a: hsl(calc(var(--h) * 2) var(--s) 50% / 40%) }",
		"#0000ff66",
	],
	[
		"a mix",
		":root { --b: #f00; --a: color-mix(in srgb, var(--b) 40%, rgb(from var(--b) b g r)) }",
		"#660099",
	],
	["nesting", ":root { --a: #fff; &.dark { --a: #111 } .card { --a: red } }", "#ffffff #111111"],
	[
		"a nested preference",
		":root { --a: #fff; @media (prefers-color-scheme: dark) { --a: #111 } }",
		"#ffffff #111111",
	],
	[
		"specificity",
		"html.dark { --a: #111 } :root { --a: #fff } html { --a: red } :where(:root) { --a: blue }",
		"#ffffff #111111",
	],
	["order", ":root { --b: red } .dark { --a: #111; --b: blue } :root { --a: #fff }", "#ffffff"],
	[":is() and :not()", ":root:not(.dark) { --a: #fff } :is(.dark, .night) { --a: #111 }", "#ffffff #111111"],
	[
		"an attribute's part",
		':root { --a: #fff } [class~="dark"], [class$=zz] { --a: #111 }',
		"#ffffff #111111",
	],
	[
		"layers",
		"@layer x, y; @layer y { html { --a: #fff } } @layer x { :root { --a: red } } @layer y.z { :root { --a: blue } }",
		"#ffffff",
	],
	["no layer", "html { --a: #fff } @layer { :root { --a: red } }", "#ffffff"],
	[
		"!important",
		"@layer x { :root { --a: #fff ! important } } :root { --a: red !important; --a: blue }",
		"#ffffff",
	],
	[
		"@property",
		'@property --a { syntax: "<color>"; inherits: true; initial-value: #fff } .dark { --a: #111 }',
		"#ffffff #111111",
	],
	[
		"conditions",
		":root { --a: red } @supports (color: red) { :root { --a: #fff } } @media print { :root { --a: blue } } @supports not (color: red) { :root { --a: blue } }",
		"#ffffff",
	],
	[
		"strings and comments",
		':root { --s: "}"; --u: url(a;b{); /* --a: red; } */ --a: /* x */ #FFF } a:hover { --a: red }',
		"#ffffff",
	],
];
