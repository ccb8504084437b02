// Media, container and support conditions in one form, and the settings under which one holds.

export type Setting = string | number;

export interface FeatureTest {
	kind: "feature";
	name: string;
	passes(value: Setting): boolean;
	/** Values to try, on both sides of the test. */
	samples: Setting[];
}

export type Condition = FeatureTest | { kind: "not" | "and" | "or"; parts: Condition[] };

/** How the user's device differs from the default one, by feature. */
export type Environment = ReadonlyMap<string, Setting>;

export const ALWAYS: Condition = { kind: "and", parts: [] };
export const NEVER: Condition = { kind: "or", parts: [] };
export const COLOR_SCHEME = "prefers-color-scheme";

/** The values of each discrete media feature. The first is the default's: a desktop sRGB screen, with no preference set. */
export const DISCRETE_FEATURES = new Map(
	Object.entries({
		media: "screen print",
		[COLOR_SCHEME]: "light dark",
		"prefers-contrast": "no-preference more less custom",
		"prefers-reduced-motion": "no-preference reduce",
		"prefers-reduced-transparency": "no-preference reduce",
		"forced-colors": "none active",
		"color-gamut": "srgb p3 rec2020",
		"dynamic-range": "standard high",
		orientation: "landscape portrait",
		hover: "hover none",
		"any-hover": "hover none",
		pointer: "fine coarse none",
		"any-pointer": "fine coarse none",
		scripting: "enabled none",
		update: "fast slow none",
		"display-mode": "browser standalone minimal-ui fullscreen",
	}).map(([name, values]) => [name, values.split(" ")]),
);

/** The default of each numeric media feature, in CSS pixels where it is a length. */
export const NUMERIC_FEATURES = new Map(
	Object.entries({
		width: 1920,
		height: 1080,
		"aspect-ratio": 16 / 9,
		resolution: 1,
		color: 8,
		monochrome: 0,
	}),
);

/** A condition that we cannot work out, such as a container's size. It is off by default, and can be turned on. */
export function toggle(name: string): FeatureTest {
	return { kind: "feature", name, passes: value => value === "on", samples: ["on"] };
}

/** A feature's value. One that has no default, such as a toggle's, is `""`. */
export function settingOf(environment: Environment, name: string): Setting {
	return environment.get(name) ?? DISCRETE_FEATURES.get(name)?.[0] ?? NUMERIC_FEATURES.get(name) ?? "";
}

export function holds(condition: Condition, valueOf: (feature: string) => Setting): boolean {
	switch (condition.kind) {
		case "feature":
			return condition.passes(valueOf(condition.name));
		case "and":
			return condition.parts.every(part => holds(part, valueOf));
		case "or":
			return condition.parts.some(part => holds(part, valueOf));
		default:
			return !holds(condition.parts[0], valueOf);
	}
}

export function testsIn(condition: Condition): FeatureTest[] {
	return condition.kind === "feature" ? [condition] : condition.parts.flatMap(testsIn);
}

/** The search below is exponential in the number of features. */
const MAX_TRIES = 2000;

/** The environment closest to `start` in which a condition has the wanted outcome, if one can be found. */
export function environmentFor(
	condition: Condition,
	outcome: boolean,
	start: Environment,
): Environment | undefined {
	const changes = testsIn(condition).flatMap(({ name, samples }) =>
		samples.map(value => [name, value] as const),
	);
	// Breadth first: each entry is tried, and then extended by each change that comes after its last.
	const queue = [{ environment: start, next: 0 }];
	for (const { environment, next } of queue) {
		if (holds(condition, name => settingOf(environment, name)) === outcome) {
			return environment;
		}
		for (let i = next; i < changes.length && queue.length < MAX_TRIES; i++) {
			if (!environment.has(changes[i][0])) {
				queue.push({ environment: new Map([...environment, changes[i]]), next: i + 1 });
			}
		}
	}
	return undefined;
}
