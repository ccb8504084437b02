import { expect } from "chai";
import { readPage } from "../../../build/tools/browser/readPage.js";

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
