import Color from "colorjs.io";
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { simulated } from "./painted.js";

/** Sets made for colour-blind readers, by Masataka Okabe and Kei Ito (2008) and by Matthew Petroff (arXiv:2107.02270). */
export const RIVALS = Object.fromEntries(
	Object.entries({
		"Okabe–Ito 6": "0072b2 e69f00 009e73 f0e442 56b4e9 d55e00",
		"Okabe–Ito 8": "0072b2 e69f00 009e73 cc79a7 56b4e9 d55e00 f0e442 000000",
		"Petroff 6": "5790fc f89c20 e42536 964a8b 9c9ca1 7a21dd",
		"Petroff 8": "1845fb ff5e02 c91f16 c849a9 adad7d 86c8dd 578dff 656364",
		"Petroff 10": "3f90da ffa90e bd1f01 94a4a2 832db6 a96b59 e76300 b9ac70 717581 92dadd",
	}).map(([name, list]) => [name, list.split(" ").map(digits => new Color(`#${digits}`))]),
);

export const VISIONS = {
	protan: filterDeficiencyProt,
	deutan: filterDeficiencyDeuter,
	tritan: filterDeficiencyTrit,
};

/** The least difference between two of some colours, with normal vision or under any deficiency. */
export function leastApart(colors, difference = (one, two) => one.deltaE2000(two)) {
	const views = [
		colors,
		...Object.values(VISIONS).map(filter => colors.map(color => simulated(color, filter))),
	];
	return Math.min(
		...views.flatMap(seen => seen.flatMap((one, i) => seen.slice(0, i).map(two => difference(one, two)))),
	);
}
