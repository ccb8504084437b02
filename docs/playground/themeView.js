import { byId, element, hex, strip, tableRow } from "./dom.js";

const BARS = [52, 38, 30, 44, 22, 74, 50, 42, 36, 34, 100, 66, 58, 48, 40];

function sampleInterface(mode, roles) {
	const app = byId("interface").content.firstElementChild.cloneNode(true);
	for (const [role, color] of Object.entries(roles)) {
		app.style.setProperty(`--${role}`, hex(color));
	}
	app.style.colorScheme = mode;
	app.querySelector("nav").ariaLabel = `Sample navigation, ${mode}`;
	app.querySelector("form").addEventListener("submit", event => event.preventDefault());
	app
		.querySelector(".chart")
		.append(
			...BARS.map((height, i) =>
				element("span", { style: { height: `${height}%`, background: `var(--chart-${(i % 5) + 1})` } }),
			),
		);
	return app;
}

function levelCell([level, color]) {
	const [background, ink] = [hex(color), color.contrastWCAG21("#000") > 4.58 ? "#000" : "#fff"];
	return element("span", { title: background, style: { background, color: ink } }, level);
}

export function showTheme({ scales, light, dark, checks }) {
	byId("interfaces").replaceChildren(sampleInterface("light", light), sampleInterface("dark", dark));
	byId("scales").replaceChildren(
		...Object.entries(scales).map(([name, levels]) => strip(name, Object.entries(levels).map(levelCell))),
	);

	const pairs = checks.filter(({ kind }) => kind === "contrast");
	const passing = pairs.filter(({ ratio, required }) => ratio >= required);
	byId("checks-summary").textContent = `${passing.length} of ${pairs.length} contrast checks pass`;
	byId("checks").replaceChildren(
		...pairs.map(({ mode, foreground, background, ratio, required, apca }) =>
			tableRow([mode, foreground, background, ratio.toFixed(2), `${required}`, apca.toFixed(0)]),
		),
	);
	byId("warnings").replaceChildren(
		...checks.filter(({ kind }) => kind === "warning").map(({ message }) => element("li", {}, `${message}.`)),
	);
}

export function showExport({ tokens }, format) {
	const android = { android: "day", "android-night": "night" }[format];
	byId("export").value = android ? tokens.android()[android] : tokens[format]();
	byId("copied").textContent = "";
}

export async function copyExport() {
	try {
		await navigator.clipboard.writeText(byId("export").value);
		byId("copied").textContent = "Copied";
	} catch {
		byId("export").select();
		byId("copied").textContent = "Selected: copy it with the keyboard";
	}
}
