import { expect } from "chai";
import { readPage } from "../../../build/tools/browser/readPage.js";
import { themeSwitchesIn } from "../../../build/tools/browser/themes.js";
import { usePage } from "../../helpers/inPage.js";

/** A stand-in for a loaded page with no theme switch. Its one look says which tab was read. */
function tabOf(css, fingerprint) {
	const board = { evaluate: async read => read({ asLoaded: [] }) };
	return {
		sheets: new Map([["a", css]]),
		main: { tree: { evaluateHandle: async () => board } },
		fingerprint: async () => fingerprint,
		async read(onState) {
			["rest", "hover"].forEach(onState);
			return [{ texts: [], fingerprint }];
		},
	};
}

describe("a page with no theme switch", () => {
	for (const [css, fingerprints, read] of [
		["p { color: red }", ["same", "same"], ["light same"]],
		["@media (prefers-color-scheme: dark) {}", ["day", "night"], ["light day", "dark night"]],
		["p { color: light-dark(red, tan) }", ["day", "night"], ["light day", "dark night"]],
		[":root { color-scheme: dark light }", ["day", "night"], ["light day", "dark night"]],
	]) {
		it(`is read as ${read.join(" and ")} with ${css}`, async () => {
			const states = [];
			const tabs = fingerprints.map(fingerprint => tabOf(css, fingerprint));
			const { readings, skipped } = await readPage(tabs, {
				switchesIn: () => [],
				onState: state => states.push(state),
			});
			expect(readings.map(({ name, fingerprint }) => `${name} ${fingerprint}`)).to.deep.equal(read);
			expect([states.slice(0, 2), skipped]).to.deep.equal([["light", "light, hover"], []]);
		});
	}
});

describe("a page with theme switches", () => {
	const { open } = usePage();
	const DARK = ".dark body{background:#222}";
	const TEXT = "<p>Text</p>";
	const APP = attributes => `<div id="app" ${attributes}><p>One</p><b></b></div>`;
	const WITH_FILE = `${TEXT}<script src="/a.js"></script>`;
	const [LIGHT_LOOK, DARK_LOOK] = ["light #000000,#ffffff", "dark #000000,#222222"];

	for (const [what, css, html, script, expected] of [
		["a class that a server may set", DARK, TEXT, "", [LIGHT_LOOK, DARK_LOOK]],
		["a class that its script names", DARK, WITH_FILE, '"dark"', [LIGHT_LOOK, DARK_LOOK]],
		[
			"no class that none of its scripts names",
			DARK,
			WITH_FILE,
			"",
			[LIGHT_LOOK, "dark: nothing on the page turns it on"],
		],
		[
			"no library's theme that nothing turns on",
			`/*! Kit, licensed under MIT */ ${DARK}`,
			TEXT,
			"",
			[LIGHT_LOOK, "dark: nothing on the page turns it on"],
		],
		[
			"an attribute that it has with another value",
			"[data-mode=dark] body{background:#222}",
			`<html data-mode="day">${WITH_FILE}`,
			"",
			[LIGHT_LOOK, DARK_LOOK],
		],
		[
			"a theme that its script puts into a linked stylesheet",
			"",
			`<link rel="stylesheet" href="/a.css">${WITH_FILE}`,
			`document.querySelector("link").sheet.insertRule("${DARK}"); "dark"`,
			[LIGHT_LOOK, DARK_LOOK],
		],
		["the light of a page that starts dark", DARK, `<html class="dark">${TEXT}`, "", [DARK_LOOK, LIGHT_LOOK]],
		[
			"the light of a page whose script made it dark",
			"[data-mode=dark] body{background:#222}",
			`${TEXT}<script>document.documentElement.dataset.mode = "dark"</script>`,
			"",
			[DARK_LOOK, LIGHT_LOOK],
		],
		[
			"a class on the app's element",
			"#app.dark{background:#222}",
			APP(""),
			"",
			[LIGHT_LOOK, `${DARK_LOOK} new`],
		],
		[
			"a free class where the page has put its like",
			".light{--bg:#fff} .dark{--bg:#222} #app{--bg:#fff;background:var(--bg)} div#app:not(.light){--bg:#222}",
			APP('class="light"'),
			"",
			[LIGHT_LOOK, DARK_LOOK],
		],
		[
			"two switches together",
			`.dark{--ink:#9cf} [data-brand=b]{--ink:#036} p{color:var(--ink,#000)} ${DARK}`,
			TEXT,
			"",
			[LIGHT_LOOK, "dark #99ccff,#222222", "b #003366,#ffffff new", "b dark #003366,#222222 new"],
		],
		[
			"no component's attribute",
			"[data-tone=pale]{--ink:#ccc} p{color:var(--ink,#000)}",
			`${TEXT}<b data-tone="ok"></b>`,
			"",
			[LIGHT_LOOK],
		],
		[
			"a theme that a script would have finished, without judging it",
			`:root{--ink:#000} p{color:var(--ink)} ${DARK}`,
			WITH_FILE,
			'onclick = () => ["dark", document.body.style.setProperty( "--ink", "#eee")]',
			[LIGHT_LOOK, `${DARK_LOOK} unreal`, "dark: a script sets some of its colours"],
		],
	]) {
		it(`is read in ${what}`, async () => {
			const others = { "/a.js": { body: script, contentType: "text/javascript" }, "/a.css": "b{top:0}" };
			const tab = await open(`<style>${css}</style>${html}`, { others });
			const { readings, skipped } = await readPage([tab], { switchesIn: themeSwitchesIn, onState() {} });
			expect([
				...readings.map(({ name, texts: [{ colors, isNewlyRead, isUnreal }] }) =>
					[name, colors, isNewlyRead && "new", isUnreal && "unreal"].filter(Boolean).join(" "),
				),
				...skipped.map(({ path, reason }) => `${path[0].replace("the theme ", "")}: ${reason.split(",")[0]}`),
			]).to.deep.equal(expected);
		});
	}
});
