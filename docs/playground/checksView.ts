import type { ThemeCheck } from "colorjs-helmlab/design";
import { byId, element, tableRow, written } from "./dom.js";
import type { AnyTheme } from "./read.js";
import type { Change } from "./state.js";
import { noticeElement, type Notice } from "./warnings.js";

type Pair = Extract<ThemeCheck, { kind: "contrast" }>;

function layer(role: string, alpha: number): string {
	return alpha < 1 ? `${role}/${Math.round(100 * alpha)}` : role;
}

function rowOf(check: Pair, theme: AnyTheme): HTMLElement {
	const { what, mode, foreground, background, foregroundAlpha, backgroundAlpha, backdrop } = check;
	const paint = (role: Pair["foreground"], alpha: number): string =>
		`color-mix(in srgb, ${written(theme[mode][role])} ${100 * alpha}%, transparent)`;
	const fill = paint(background, backgroundAlpha);
	const sample = element(
		"span",
		{
			className: "sample",
			style: { background: `linear-gradient(${fill}, ${fill}), ${paint(backdrop ?? background, 1)}` },
		},
		element("i", { style: { background: paint(foreground, foregroundAlpha) } }),
	);
	const pair = `${layer(foreground, foregroundAlpha)} on ${layer(background, backgroundAlpha)}${backdrop ? ` over ${backdrop}` : ""}`;
	return tableRow([
		sample,
		(Math.floor(100 * check.ratio) / 100).toFixed(2),
		`${check.required}`,
		element("div", {}, `${what}, ${mode}`, element("small", {}, pair)),
		check.apca.toFixed(0),
	]);
}

export function showChecks(theme: AnyTheme, notices: Notice[], change: Change): void {
	const pairs = theme.checks.filter(check => check.kind === "contrast");
	const warnings = theme.checks.length - pairs.length;
	byId("checks-summary").textContent =
		`${pairs.length} pairs pass, with ${warnings || "no"} ${warnings === 1 ? "warning" : "warnings"}`;
	byId("warnings").replaceChildren(...notices.map(notice => noticeElement(notice, change)));
	byId("checks").replaceChildren(...pairs.map(check => rowOf(check, theme)));
}
