import type { ColorSpace } from "colorjs.io/fn";
import { findMethod, type Difference, type Target } from "./registry.js";

/** The ids and names of the Helmlab spaces that Color.js 0.7 ships. */
const BUILT_IN = new Map([
	["helmlab-metric", "Helmlab MetricSpace"],
	["helmgen", "HelmGen"],
	["helmgenlch", "HelmGenLCh"],
]);

/**
 * Lets Color.js 0.7's own Helmlab spaces yield to ours. Importing `colorjs.io` or `colorjs.io/spaces` registers them,
 * which would throw once ours hold their ids. Any other duplicate is still refused.
 *
 * Call this before `ours`, the plugin's `"helmlab"` ΔE, is added. Only a copy that still has a ΔE of its own by that
 * name is changed, so Color.js 0.6 is left alone, and no copy is changed twice.
 */
export function letBuiltInsYield(target: Target, ours: Difference): void {
	if ((findMethod(target, "helmlab") ?? ours) === ours) {
		return;
	}
	const { Space } = target;
	const { register } = Space;
	Space.register = (...args: unknown[]): ColorSpace => {
		const { id, name } = Object(args.at(-1)) as ColorSpace;
		const isBuiltIn = name && BUILT_IN.get(id) === name && (args.length === 1 || args[0] === id);
		return isBuiltIn ? Space.registry[id] : Reflect.apply(register, Space, args);
	};
}
