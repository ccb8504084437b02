/**
 * `colorjs-helmlab/stylelint`: the stylelint plugin.
 *
 * @module stylelint
 */

import stylelint, { type Plugin } from "stylelint";
import "../../index.js";
import { noIndistinguishableColors } from "./no-indistinguishable-colors.js";
import { useTokens } from "./use-tokens.js";
import { checkStylelintVersion } from "./version.js";

checkStylelintVersion();

/** The rules `helmlab/use-tokens` and `helmlab/no-indistinguishable-colors`. */
const plugins: Plugin[] = [useTokens, noIndistinguishableColors].map(rule =>
	stylelint.createPlugin(rule.ruleName, rule),
);

export default plugins;
