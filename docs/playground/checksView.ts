import { byId, element, tableRow, written } from "./dom.js";
import { noticeElement } from "./warnings.js";

const layer = (role, alpha) => (alpha < 1 ? `${role}/${Math.round(100 * alpha)}` : role);

function rowOf(check, roles) {
	const {
		what,
		mode,
		foreground,
		background,
		foregroundAlpha,
		backgroundAlpha,
		backdrop,
		ratio,
		required,
		apca,
	} = check;
	const paint = (role, alpha) => `color-mix(in srgb, ${written(roles[role])} ${100 * alpha}%, transparent)`;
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
		what,
		mode,
		pair,
		(Math.floor(100 * ratio) / 100).toFixed(2),
		`${required}`,
		apca.toFixed(0),
	]);
}

export function showChecks(result, notices, change) {
	const pairs = result.checks.filter(({ kind }) => kind === "contrast");
	const warnings = result.checks.length - pairs.length;
	byId("checks-summary").textContent =
		`${pairs.length} pairs pass, with ${warnings || "no"} ${warnings === 1 ? "warning" : "warnings"}`;
	byId("warnings").replaceChildren(...notices.map(notice => noticeElement(notice, change)));
	byId("checks").replaceChildren(...pairs.map(check => rowOf(check, result[check.mode])));
}
