import type { OptionNames } from "../design/index.js";

/** What the command line calls the options that the library's messages name. */
export const FLAGS: OptionNames = {
	contexts: "--context name=choice",
	pickingAGroup: "pass --context group=<name>",
	modes: "--light <name> and --dark <name>",
	pairs: "--pair text:fill",
	darkSelector: "--dark-selector",
	adjustBrand: "--adjust-brand",
	colorOf: role => `--${role}`,
};
