import type Color from "colorjs.io";
import type { ColorObject } from "colorjs.io";
import type { ColorSpace } from "colorjs.io/fn";
import type { DeltaEMethod } from "./deltaE/method.js";
import { deltaEHelmlab } from "./deltaE/deltaEHelmlab.js";
import { deltaEHelmlabBroad } from "./deltaE/deltaEHelmlabBroad.js";
import { gamutMap } from "./spaces/gamut/gamutMap.js";
import { HelmGen } from "./spaces/helmgen.js";
import { HelmGenLCh } from "./spaces/helmgenlch.js";
import { HelmlabBroad } from "./spaces/helmlab-broad.js";
import { HelmlabMetricNeutral } from "./spaces/helmlab-metric-neutral.js";
import { HelmlabMetric } from "./spaces/helmlab-metric.js";
import { Helmlab } from "./spaces/helmlab.js";
import { HelmLCh } from "./spaces/helmlch.js";
import { letBuiltInsYield } from "./support/colorjs/builtIns.js";
import { announcers } from "./support/colorjs/define.js";
import { addFunctionForm, dropCommas } from "./support/colorjs/functionForm.js";
import { addHost } from "./support/colorjs/hosts.js";
import {
	addColorMethod,
	addHook,
	addMethod,
	addSpace,
	findMethod,
	isIdTaken,
	targetOf,
	type Target,
} from "./support/colorjs/registry.js";
import { coded } from "./support/errors.js";

/** The parts of `colorjs.io/fn` that `register` needs. The module itself will do. */
export interface ProceduralAPI {
	ColorSpace: typeof ColorSpace;
	deltaEMethods: object;
	/**
	 * Needed only when this is not the Color.js that the plugin itself resolves to: for strings given to `gamutMap`, and
	 * for function forms with a hyphen, such as `helmlab-broad()`.
	 */
	parse?: (text: string) => ColorObject;
}

function refuse(what: unknown, why: string): never {
	throw coded("HELMLAB_NAME_CONFLICT", new TypeError(`Cannot register ${what}: ${why}`));
}

/** Adds our own spaces, ΔE methods and `gamutMap`, in place of any with the same names. */
export function install(target: Target): void {
	addHost(target);
	announcers.add(target);
	addHook(target, "parse-start", dropCommas);
	letBuiltInsYield(target, deltaEHelmlab);
	for (const space of [
		HelmlabMetric,
		Helmlab,
		HelmLCh,
		HelmGen,
		HelmGenLCh,
		HelmlabBroad,
		HelmlabMetricNeutral,
	]) {
		addSpace(target, space);
		addFunctionForm(target.Space.registry[space.id]);
	}
	for (const method of [deltaEHelmlab, deltaEHelmlabBroad]) {
		addMethod(target, method.id, method);
	}
	addColorMethod(target, "gamutMap", gamutMap);
}

/**
 * Adds the seven Helmlab spaces and the two ΔE methods to Color.js, in place of those that 0.7 ships. The `Color`
 * class also gets the method `gamutMap`.
 *
 * @param host The `Color` class, or `{ ColorSpace, deltaEMethods }` from `colorjs.io/fn`.
 * @param extras Spaces and ΔE methods from the factories, bases first. Their ids must be free.
 *
 * @example
 * ```js
 * import Color from "colorjs.io";
 * import { register } from "colorjs-helmlab/fn";
 *
 * register(Color);
 * new Color("white").to("helmgenlch"); // → color(--helmgenlch 1 0 none)
 * ```
 */
export function register(host: typeof Color | ProceduralAPI, ...extras: (ColorSpace | DeltaEMethod)[]): void {
	const target =
		targetOf(host) ??
		refuse("Helmlab", "pass the Color class, or { ColorSpace, deltaEMethods } from colorjs.io/fn");
	install(target);

	for (const extra of extras) {
		const id = extra?.id ?? refuse(extra, "pass a space or a ΔE method from a factory");
		const isMethod = typeof extra === "function";
		const isTaken = isMethod ? (findMethod(target, id) ?? extra) !== extra : isIdTaken(target, extra);
		if (isTaken) {
			refuse(id, "Color.js already uses that name");
		}
		if (isMethod) {
			addMethod(target, id, extra);
		} else {
			addSpace(target, extra);
		}
	}
}
