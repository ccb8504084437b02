// A stand-in for the browser: a page is a list of texts, each with the declarations that colour it.
import postcss from "postcss";
import { fixPages, proposePageFixes } from "../../build/tools/check/fix/page/fixPages.js";
import { withPages } from "../../build/tools/check/measure/summary.js";
import { keptIn, measure } from "../../build/tools/check/run.js";
import { pageResultOf } from "../../build/tools/check/sources/page/findings.js";
import { hex } from "./colors.js";
import { bytesOf, paintedRatio } from "./wcag.js";
import Color from "colorjs.io";

function servedIn(css) {
	const served = [];
	postcss.parse(css).walkDecls(({ parent, prop, value }) => {
		const selectors = [];
		for (let rule = parent; rule; rule = rule.parent) {
			selectors.unshift(...(rule.selector ? [rule.selector] : []));
		}
		served.push({
			sheet: "",
			conditions: [],
			selectors,
			property: prop === "background" ? "background-color" : prop,
			value,
		});
	});
	return served;
}

/**
 * @param texts Each has the selector of its `text` rule and of its `fill` rule, and may have a `theme`, a `state`, an `opacity`,
 * and any field of a text.
 */
export function fakePages(css, texts, { served: built = css, canEdit = () => true, keep, ...options } = {}) {
	const served = servedIn(built);
	const measureWith = edited =>
		measure(new Map([["a.css", edited.get("a.css") ?? css]]), { hasPages: true, ...options });

	function read(trials = []) {
		const valueOf = (declaration, theme) =>
			(
				trials.find(one => one.declaration === declaration && one.theme === theme) ??
				trials.find(one => one.declaration === declaration && !one.theme) ??
				declaration
			).value;
		const find = (property, selectors) =>
			selectors
				.map(wanted =>
					served.find(
						one => one.property === property && one.selectors.join(" ").split(",").includes(wanted),
					),
				)
				.find(Boolean);
		function paintOf(declaration, theme) {
			const value = valueOf(declaration, theme).replace(/^light-dark\((.*), ?(.*)\)$/, theme ? "$2" : "$1");
			const [, name] = /^(?:rgb\()?var\((--[\w-]+)\)/.exec(value) ?? [];
			const source = name
				? paintOf(find(name, [theme, ":root"]), theme)
				: {
						color: /^\d/.test(value) ? `rgb(${value})` : value.replace(/ ?url.*| \/ var\(.*?\)/, ""),
						from: [],
					};
			return {
				color: source.color,
				opacity: 1,
				from: [...source.from, { declaration, share: 1 }],
				inputs: [declaration, ...(source.inputs ?? [])],
			};
		}
		const seen = texts.map(
			({ text: ofText, fill: ofFill, theme = "", state = "rest", opacity = 1, ...fields }, i) => {
				const [text, fill] = [
					paintOf(find("color", [ofText]), theme),
					paintOf(find("background-color", [ofFill]), theme),
				];
				const over = (color, under, alpha) =>
					`#${bytesOf(new Color(color))
						.map((x, k) =>
							Math.round(alpha * x + (1 - alpha) * bytesOf(new Color(under))[k])
								.toString(16)
								.padStart(2, "0"),
						)
						.join("")}`;
				const colors = [
					over(text.color, fill.color, new Color(text.color).alpha),
					hex(new Color(fill.color)),
				].map(color => over(color, "#fff", opacity));
				const ratio = paintedRatio(...colors);
				return {
					theme,
					state,
					text: {
						selector: `#e${i}`,
						kind: "text",
						isLarge: false,
						colors,
						ratio,
						text,
						fills: [fill],
						opacity,
						isOnPage: ofFill === "body",
						...fields,
					},
				};
			},
		);
		const readings = [...new Set(seen.map(({ theme, state }) => `${theme}|${state}`))].map(id => {
			const own = seen.filter(({ theme, state }) => `${theme}|${state}` === id);
			return {
				page: "a.html",
				id,
				name: own[0].theme ? "dark" : "light",
				theme: own[0].theme,
				state: own[0].state,
				texts: own.map(({ text }) => text),
			};
		});
		return { readings, served, sheets: new Map(), tally: {}, unread: [], skipped: [], faults: [] };
	}

	const source = measureWith(new Map());
	const measurement = withPages(source, pageResultOf(read(), source.settings));
	const fixOptions = { measureWith, canEdit, keep: keptIn(source, keep) };
	proposePageFixes(measurement, fixOptions);
	return {
		measurement,
		/** @param spoil Changes what the stand-in reads under some trials, as a page may do what no model foresaw. */
		async fix(spoil = evidence => evidence) {
			const fixed = await fixPages(measurement, {
				...fixOptions,
				readWith: async trials => spoil(read(trials), trials),
			});
			return { ...fixed, css: fixed.texts.get("a.css") ?? css, left: fixed.measurement.findings };
		},
	};
}
