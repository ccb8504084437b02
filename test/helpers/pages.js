// A stand-in for the browser: a page is a list of texts, each with the rules that colour it.
import Color from "colorjs.io";
import postcss from "postcss";
import { followedBy } from "../../build/tools/browser/markers.js";
import { fixPages, proposePageFixes } from "../../build/tools/check/fix/page/fixPages.js";
import { keptIn, measure } from "../../build/tools/check/run.js";
import { withEvidence } from "../../build/tools/check/sources/page/overrule.js";
import { hex } from "./colors.js";
import { bytesOf, paintedRatio } from "./wcag.js";

const SHEET = "http://site.test/a.css";

function over(color, under, alpha) {
	const [top, bottom] = [color, under].map(text => bytesOf(new Color(text)));
	return hex(
		new Color(
			"srgb",
			top.map((x, i) => Math.round(alpha * x + (1 - alpha) * bottom[i]) / 255),
		),
	);
}

/**
 * @param texts Each has the selector of its `text` rule and of its `fill` rule, and may have a `theme`, a `state`, an `opacity`,
 * `classes`, `words`, and any field of a text. With `classes`, the rules are those of its classes.
 * @param served What the page loads, if that is a build of `css`.
 * @param files More stylesheets, and `content` the templates, by their names.
 */
export function fakePages(
	css,
	texts,
	{ served = css, canEdit = () => true, keep, files, content, map, originalOf, ...options } = {},
) {
	const withTexts = (all, edited) =>
		new Map(Object.entries(all).map(([name, text]) => [name, edited.get(name) ?? text]));
	const measureWith = edited =>
		measure(withTexts({ "a.css": css, ...files }, edited), {
			hasPages: true,
			content: content && withTexts(content, edited),
			...options,
		});
	const catalog = new Map();

	/** Each declaration of a stylesheet as the browser would list it, with its node. */
	function listed(root) {
		const all = [];
		root.walkDecls(node => {
			const blocks = [];
			for (let block = node.parent; block; block = block.parent) {
				blocks.unshift(block);
			}
			const declaration = {
				sheet: SHEET,
				// The stand-in writes a `style` attribute as a rule for this selector.
				selectors: blocks.flatMap(({ selector }) => (selector && selector !== "[style]" ? selector : [])),
				conditions: blocks.flatMap(({ name, params }) => (name === "media" ? params : [])),
				property: node.prop === "background" ? "background-color" : node.prop,
				value: node.value,
			};
			const key = JSON.stringify(declaration);
			all.push({ node, declaration: catalog.get(key) ?? catalog.set(key, declaration).get(key) });
		});
		return all;
	}

	function read(rounds = []) {
		const text = rounds.flat().findLast(({ kind }) => kind === "file")?.text ?? served;
		const root = postcss.parse(text);
		let elements = texts;
		for (const round of rounds) {
			const all = listed(root);
			for (const { kind, declaration, property, value, css: rule, after, holders, old, names } of round) {
				const { node } = all.find(one => one.declaration === declaration) ?? {};
				if (kind === "value") {
					node[property === node.prop || !property.startsWith("--") ? "assign" : "cloneAfter"]({
						prop: property,
						value,
					});
				} else if (kind === "rule") {
					(after === "sheet" ? root.last : node.parent).after(rule);
				} else if (kind === "class") {
					const isHolder = one =>
						holders.some(
							({ classes, words }) => classes === one.classes && (one.words ?? "").startsWith(words),
						);
					elements = elements.map(one =>
						isHolder(one) ? { ...one, classes: one.classes.replace(old, names.join(" ")) } : one,
					);
				}
			}
		}
		const all = listed(root).map(({ declaration }) => declaration);
		const matched = new Set();

		function find(property, wanted, theme) {
			const forms = wanted.flatMap(one => [
				one,
				`${one}:where(${theme}, ${theme} *)`,
				`${one}:is(${theme} *)`,
			]);
			const own = all.filter(
				({ selectors, conditions, property: name }) =>
					name === property &&
					conditions.every(query => theme === `@media ${query}`) &&
					postcss.list
						.comma(selectors.join(" ") || "[style]")
						.some(one => forms.includes(one.replaceAll("\\", ""))),
			);
			own.forEach(one => matched.add(one));
			return own.at(-1);
		}
		function resolved(declaration, theme) {
			const value = declaration.value
				.replace(/^light-dark\((.*), ?(.*)\)$/, theme ? "$2" : "$1")
				.replace(/ ?url.*| \/ var\(.*?\)/, "");
			const [, name, fallback] = /^(?:rgb\()?var\((--[\w-]+)(?:, ?(.*))?\)/.exec(value) ?? [];
			const token =
				name &&
				(find(name, ["[style]"], theme) ?? find(name, [theme], theme) ?? find(name, [":root"], theme));
			const { color = fallback ?? value, inputs = [] } = token ? resolved(token, theme) : {};
			return { color: /^\d/.test(color) ? `rgb(${color})` : color, inputs: [declaration, ...inputs] };
		}

		const seen = elements.map(
			(
				{
					text: ofText,
					fill: ofFill,
					theme = "",
					state = "rest",
					opacity = 1,
					classes = "",
					words = "",
					...fields
				},
				i,
			) => {
				const holder = { selector: `#e${i}`, classes, words };
				const [text, fill] = [
					["color", ofText],
					["background-color", ofFill],
				].map(([property, selector]) => {
					const wanted = [selector, ...classes.split(" ").map(name => `.${name}`)];
					const { color, inputs } = resolved(find(property, wanted, theme), theme);
					return { color, inputs, holder, opacity: 1, from: followedBy(color, inputs) };
				});
				const colors = [over(text.color, fill.color, new Color(text.color).alpha), fill.color].map(color =>
					over(color, "#fff", opacity),
				);
				const measured =
					fields.unmeasured || fields.kind === "icon" ? {} : { colors, ratio: paintedRatio(...colors) };
				const own = {
					selector: `#e${i}`,
					kind: "text",
					isLarge: false,
					text,
					fills: [fill],
					opacity,
					isOnPage: ofFill === "body",
				};
				return { theme, state, text: { ...own, ...measured, ...fields } };
			},
		);
		const readings = [...new Set(seen.map(({ theme, state }) => `${theme}|${state}`))].map(id => {
			const own = seen.filter(({ theme, state }) => `${theme}|${state}` === id);
			const [{ theme, state }] = own;
			return {
				page: "a.html",
				id: theme,
				name: theme ? "dark" : "light",
				theme,
				state,
				depth: 0,
				texts: own.map(one => one.text),
			};
		});
		const classLists = new Set(elements.flatMap(({ classes }) => classes ?? []));
		const sheets = new Map([[SHEET, { text, map }]]);
		return {
			readings,
			served: all,
			sheets,
			matched,
			classLists,
			tally: {},
			unread: [],
			skipped: [],
			faults: [],
		};
	}

	const source = measureWith(new Map());
	const measurement = withEvidence(source, read());
	const templates = new Map(
		Object.entries({ ...content, ...files }).filter(([name]) => !name.endsWith("css")),
	);
	const fixOptions = { measureWith, canEdit, templates, originalOf, keep: keptIn(source, keep) };
	proposePageFixes(measurement, fixOptions);
	return {
		measurement,
		/** @param spoil Changes what the stand-in reads under some trials, as a page may do what no model foresaw. */
		async fix(spoil = evidence => evidence) {
			const fixed = await fixPages(measurement, {
				...fixOptions,
				readWith: async rounds => spoil(read(rounds)),
			});
			return { ...fixed, css: fixed.texts.get("a.css") ?? css, left: fixed.measurement.findings };
		},
	};
}
