import type { Mode, Pair } from "../design/index.js";
import { promisedPairs } from "./promises.js";
import { roleOrder, rulesFor, type Rules } from "./roles.js";

/** All of a theme that depends only on which colours were given, and not on their values. */
export interface Plan {
	roles: string[];
	rules: Rules;
	pairs: Pair[];
	pairsByRole: Record<Mode, Map<string, Pair[]>>;
}

/**
 * For each role, the pairs that it is solved for: those in which it is the last role to get its colour. A label comes
 * straight after its fill.
 */
function pairsByRole(rules: Rules, pairs: Pair[], mode: Mode): Map<string, Pair[]> {
	const order = [...rules].flatMap(([role, rule]) =>
		typeof rule !== "string" && rule.label ? [role, `${role}-foreground`] : role,
	);
	const places = new Map(order.map((role, i) => [role, i]));
	const byRole = new Map(order.map((role): [string, Pair[]] => [role, []]));
	for (const pair of pairs.filter(other => other.mode === mode)) {
		const names = [pair.front.name, pair.fill?.name ?? pair.backdrop, pair.backdrop];
		// A pair with a chart colour belongs to no role, since the chart colours are not solved.
		const last = Math.max(...names.map(name => places.get(name) ?? Infinity));
		byRole.get(order[last])?.push(pair);
	}
	return byRole;
}

/** The last plan. A colour picker makes one theme after another with the same options. */
let last: { key: string; plan: Plan } | undefined;

export function planFor(seeded: string[], added: string[]): Plan {
	const key = `${seeded}`;
	if (last?.key !== key) {
		const [rules, pairs] = [rulesFor(seeded, added), promisedPairs(seeded, added)];
		const byRole = { light: pairsByRole(rules, pairs, "light"), dark: pairsByRole(rules, pairs, "dark") };
		last = { key, plan: { roles: roleOrder(added), rules, pairs, pairsByRole: byRole } };
	}
	return last.plan;
}
