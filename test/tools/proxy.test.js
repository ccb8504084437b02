import { ref } from "@vue/reactivity";
import { expect } from "chai";
import Color from "colorjs.io";
import * as plugin from "colorjs-helmlab";
import * as design from "colorjs-helmlab/design";

const json = value => JSON.stringify(value);

describe("behind Vue's Proxy", () => {
	it("a theme gives the same colours, checks and exports", () => {
		const [plain, wrapped] = [design.theme("#2563eb"), ref(design.theme("#2563eb")).value];
		for (const format of ["css", "tailwind", "shadcn", "android", "swift", "json"]) {
			expect(wrapped.tokens[format]()).to.deep.equal(plain.tokens[format]());
		}
		for (const part of ["tree", "skipped", "notes"]) {
			expect(json(wrapped.tokens[part])).to.equal(json(plain.tokens[part]));
		}
		expect(json(wrapped.checks)).to.equal(json(plain.checks));
		expect(`${wrapped.light.primary.to("helmlch")}`).to.equal(`${plain.light.primary.to("helmlch")}`);
	});

	it("an exporter works in a Proxy with no traps", () => {
		expect(new Proxy(new design.TokenExporter({ sea: "#36c" }), {}).css()).to.contain(
			"--color-sea: #3366cc;",
		);
	});

	it("our results can be handed back to us", () => {
		const run = wrap => {
			const [color, scale] = [wrap(new Color("teal").to("helmgenlch")), wrap(design.scale("teal"))];
			return json([
				plugin.gamutMap(color, wrap(Color.spaces.p3)),
				plugin.deltaEHelmlab(color, scale[100]),
				wrap({ convert: plugin.createConverter("srgb", wrap(plugin.HelmGen)) }).convert.many(wrap([1, 0, 0])),
				design.gradient(wrap([color, scale[900]]), { steps: 3 }),
				design.ensureContrast(scale[300], wrap([scale[50]])),
				design.createMatcher(scale)(color),
				design.theme(color).light,
				new design.TokenExporter(wrap({ teal: scale })).css(),
				wrap(design.check(":root { --bg: #fff; --fg: #aaa }")),
			]);
		};
		expect(run(value => ref(value).value)).to.equal(run(value => value));
	});
});
