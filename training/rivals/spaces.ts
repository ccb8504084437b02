import { Jzazbz, Lab_D65, XYZ_D65 } from "colorjs.io/fn";
import { convert } from "../../support/colorjs/graph.js";
import { apply, type Vector } from "../../support/math/matrix.js";

/** The original DIN99, which the paper scores. culori's `dlab` is its later revision, DIN99o. */
export function din99(xyz: Vector): Vector {
	const [L, a, b] = convert(XYZ_D65, Lab_D65, xyz);
	const turn = (16 * Math.PI) / 180;
	const e = a * Math.cos(turn) + b * Math.sin(turn);
	const f = 0.7 * (b * Math.cos(turn) - a * Math.sin(turn));
	const [C, hue] = [Math.log(1 + 0.045 * Math.hypot(e, f)) / 0.045, Math.atan2(f, e)];
	return [105.51 * Math.log(1 + 0.0158 * L), C * Math.cos(hue), C * Math.sin(hue)];
}

const IPT_CONES = [
	[0.4002, 0.7075, -0.0807],
	[-0.228, 1.15, 0.0612],
	[0, 0, 0.9184],
];
const IPT_OPPONENTS = [
	[0.4, 0.4, 0.2],
	[4.455, -4.851, 0.396],
	[0.8056, 0.3572, -1.1628],
];

/** Ebner and Fairchild's IPT. No library here has it. */
export function ipt(xyz: Vector): Vector {
	return apply(
		IPT_OPPONENTS,
		apply(IPT_CONES, xyz).map(x => Math.sign(x) * Math.abs(x) ** 0.43),
	);
}

/** With white at 1 cd/m², as the paper has it. Color.js puts white at 203. */
export function dimJzazbz(xyz: Vector): Vector {
	return convert(XYZ_D65, Jzazbz, xyz.map(x => x / 203) as Vector);
}
