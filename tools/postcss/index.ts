/**
 * `colorjs-helmlab/postcss`: the PostCSS plugin.
 *
 * @module postcss
 */

import type { Helpers, Plugin, PluginCreator, Processor, Result, Root } from "postcss";
import "../../index.js";
import { compiler, markChanged, type Compile } from "./compiler.js";
import { settingsOf, type Options } from "./options.js";

export type { Options };

type Hooks = Omit<Plugin, "postcssPlugin">;

/** Whether every other plugin has finished by the time our `Once` runs. */
function runsLast({ plugins }: Processor, ours: Plugin): boolean {
	const hasOnlyOnce = (plugin: object): boolean =>
		Object.keys(plugin).every(key => key === "postcssPlugin" || key === "Once");
	return plugins.at(-1) === ours && plugins.slice(0, -1).every(hasOnlyOnce);
}

/**
 * PostCSS runs each plugin's `Once`, then all their visitors together until nothing changes, then each `OnceExit`.
 * We compile what we can at each of those points, so that both earlier and later plugins see what they need.
 */
function hooksAmongOthers(compile: Compile): Hooks {
	let isSettled = true;
	const notice = (): void => {
		isSettled = false;
	};
	// A visitor is handed a proxy, which would make every read of a node slow.
	const unwrap = (root: Root): Root => (root as Root & { proxyOf: Root }).proxyOf;

	return {
		Once: (root: Root, helpers: Helpers): void => {
			compile(root, helpers, false);
		},
		Declaration: notice,
		Rule: notice,
		AtRule: notice,
		RootExit(root: Root, helpers: Helpers): void {
			// A value is reported as uncompilable only after a whole round of visitors has changed nothing.
			const isFinal = isSettled;
			isSettled = true;
			if (compile(unwrap(root), helpers, isFinal)) {
				markChanged(unwrap(root));
			}
		},
		OnceExit: (root: Root, helpers: Helpers): void => {
			compile(root, helpers, true);
		},
	};
}

/** Compiles Helmlab colours, mixes and gradients to CSS that browsers read. */
const helmlab: PluginCreator<Options> = (options): Plugin => {
	const settings = settingsOf(options ?? {});
	const plugin: Plugin = {
		postcssPlugin: "colorjs-helmlab",
		prepare({ processor }: Result): Hooks {
			const compile = compiler(settings);
			// Any hook but `Once` makes PostCSS visit every node, which adds a third to its time.
			return runsLast(processor, plugin)
				? {
						Once: (root: Root, helpers: Helpers): void => {
							compile(root, helpers, true);
						},
					}
				: hooksAmongOthers(compile);
		},
	};
	return plugin;
};
helmlab.postcss = true;

export default helmlab;
