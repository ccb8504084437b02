import { expect } from "chai";
import { createDeltaE, createGenSpace, createMetricSpace } from "colorjs-helmlab/fn";
import { genCheckpoint, metricCheckpoint } from "../helpers/checkpoints.js";

/** Every field of a checkpoint, at any depth, as its path and the keys that lead to it. */
function* fieldsOf(value, path = "checkpoint", keys = []) {
	for (const [key, child] of typeof value === "object" ? Object.entries(value) : []) {
		const childPath = Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`;
		yield { path: childPath, keys: [...keys, key], child };
		yield* fieldsOf(child, childPath, [...keys, key]);
	}
}

function edited(checkpoint, keys, value) {
	keys.slice(0, -1).reduce((parent, key) => parent[key], checkpoint)[keys.at(-1)] = value;
	return checkpoint;
}

for (const [create, fresh] of [
	[createMetricSpace, metricCheckpoint],
	[createDeltaE, metricCheckpoint],
	[createGenSpace, genCheckpoint],
]) {
	describe(`${create.name} refuses`, () => {
		const attempt = (keys, value) => () => create(edited(fresh(), keys, value), { id: "test" });
		const fields = [...fieldsOf(fresh())].filter(({ keys }) => keys[0] !== "formatVersion");

		it("any missing field, by its path", () => {
			for (const { path, keys } of fields) {
				expect(attempt(keys, undefined)).to.throw(TypeError, `${path} is missing`);
			}
		});

		it("anything but a finite number, by its path", () => {
			for (const { path, keys } of fields.filter(({ child }) => typeof child === "number")) {
				for (const bad of [NaN, Infinity, "1", null]) {
					expect(attempt(keys, bad)).to.throw(TypeError, `${path} must be a finite number`);
				}
			}
		});

		it("any array of the wrong length, by its path", () => {
			for (const { path, keys, child } of fields.filter(({ child }) => Array.isArray(child))) {
				expect(attempt(keys, child.slice(1))).to.throw(`${path} must be an array of length ${child.length}`);
				expect(attempt(keys, [...child, child[0]])).to.throw(`${path} must be an array`);
			}
		});

		it("a singular matrix, also one that rounding hides", () => {
			const singular = [
				[0.1, 0.2, 0.3],
				[0.4, 0.5, 0.6],
				[0.7, 0.8, 0.9],
			];
			expect(attempt(["M1"], singular)).to.throw("checkpoint.M1 must not be singular");
			expect(attempt(["M2", 1], [0, 0, 0])).to.throw("checkpoint.M2 must not be singular");
		});

		it("another model, a later format, or no object at all", () => {
			expect(attempt(["model"], "oklab")).to.throw("checkpoint.model must be");
			expect(attempt(["formatVersion"], 2)).to.throw("checkpoint.formatVersion must be 1");
			expect(() => create("metric-v21.json", { id: "test" })).to.throw("checkpoint must be an object");
		});

		it("values that would make the model impossible to invert", () => {
			const cases =
				fresh === genCheckpoint
					? [
							[["lightnessKnots", 5], 0.01, "lightnessKnots must rise"],
							[["lightnessKnots", 20], 0.99, "lightnessKnots must run from 0 to 1"],
							[["enrichment", "gate"], [1, 0.37], "enrichment.gate must rise"],
							[["enrichment", "amplitude"], -0.8, "enrichment must have an amplitude"],
							[["alpha"], 0, "alpha must be above 0"],
						]
					: [
							[["gamma", 1], 0, "gamma[1] must be above 0"],
							[["chromaPower", "cos", 0], -1, "chromaPower must have amplitudes"],
							[["hueShift", "sin", 0], 2, "hueShift must have amplitudes"],
							[["distance", "sL"], -2, "distance.sL must keep S_L above 0"],
						];
			for (const [keys, value, message] of cases) {
				expect(attempt(keys, value)).to.throw(`checkpoint.${message}`);
			}
		});
	});
}
