import { gamutMap } from "colorjs-helmlab";
import { byId, copy, element, hex, strip, written } from "./dom.js";
import { addedOf, colorInField } from "./state.js";

/** Black and white have this ratio on the same gray. */
const EVEN_CONTRAST = 4.58;

function swatch(color, name, { label = "", isOwn = false } = {}) {
	const [background, ink] = [
		written(color),
		gamutMap(color).contrastWCAG21("#000") > EVEN_CONTRAST ? "#000" : "#fff",
	];
	return element(
		"button",
		{
			type: "button",
			className: isOwn ? "swatch own" : "swatch",
			title: `Copy ${name}${isOwn ? ", your own colour" : ""}: ${background}`,
			style: { background, color: ink },
			onclick: () => copy(background, byId("toast")),
		},
		...(label ? [element("b", {}, isOwn ? `${label} ●` : label)] : []),
		hex(color),
	);
}

export function showPalette({ scales, light, dark }, state) {
	const given = new Map([...Object.entries(state), ...addedOf(state)]);
	byId("scales").replaceChildren(
		...Object.entries(scales).map(([name, levels]) => {
			const own = colorInField(given.get(name));
			const ownHex = own && hex(gamutMap(own, state.gamut));
			const cells = Object.entries(levels).map(([level, color]) =>
				swatch(color, `${name} ${level}`, { label: level, isOwn: hex(color) === ownHex }),
			);
			return strip(name, cells);
		}),
	);
	byId("roles").replaceChildren(
		...Object.keys(light).map(role =>
			element("div", {}, role, swatch(light[role], `light ${role}`), swatch(dark[role], `dark ${role}`)),
		),
	);
}
