import { check } from "colorjs-helmlab/design";

/** A stylesheet in which `B` stands for `--card`, and `F` for `--card-foreground`. */
export const cardSheet = css => css.replace(/\bB:/g, "--card:").replace(/\bF:/g, "--card-foreground:");

/** A pair that passes, so that a stylesheet is not refused for having none. */
export const PAGE = ":root { --background: #fff; --foreground: #000 }";

/** A finding in one line: how grave it is, where, and the two colours. */
const lineOf = ({ severity, theme, colors }) => `${severity} ${theme} ${colors.join(" on ")}`;

export const linesOf = (css, options) => check(css, options).findings.map(lineOf);
