import {
	ColorSpace,
	deltaE2000,
	deltaE76,
	deltaECMC,
	deltaEHCT,
	deltaEITP,
	deltaEJz,
	deltaEOK,
	Lab,
	OKLab,
} from "colorjs.io/fn";
import { differenceCie94, differenceEuclidean, type Xyz65 } from "culori";
import type { Vector } from "../../support/math/matrix.js";
import { ciede2000, onD65Lab, type Difference, type Sample } from "../color/samples.js";
import { dimJzazbz, din99, ipt } from "./spaces.js";
import { cam16UCS, officeCam16UCS, ciecam02UCS } from "./ucs.js";

// Some of Color.js's formulas look their space up by id.
[Lab, OKLab].forEach(space => ColorSpace.register(space));

/** Where two colours touch, a rival's lightness difference is divided by this. */
const TOUCHING_KL = 0.4;

function distanceIn(space: (xyz: Vector) => Vector, kL = 1): Difference {
	return (one, two) => {
		const [from, to] = [space(one.coords), space(two.coords)];
		return Math.hypot((from[0] - to[0]) / kL, from[1] - to[1], from[2] - to[2]);
	};
}

function fromCulori(difference: (one: Xyz65, two: Xyz65) => number): Difference {
	const adapt = ({ coords: [x, y, z] }: Sample): Xyz65 => ({ mode: "xyz65", x, y, z });
	return (one, two) => difference(adapt(one), adapt(two));
}

function raised(difference: Difference, power: number): Difference {
	return (one, two, viewing) => difference(one, two, viewing) ** power;
}

function byViewing(apart: Difference, touching: Difference): Difference {
	return (one, two, viewing) => (viewing?.touching ? touching : apart)(one, two);
}

const cam16 = distanceIn(cam16UCS);
const touchingCam16 = byViewing(cam16, distanceIn(cam16UCS, TOUCHING_KL));
const touchingCiede2000 = byViewing(
	ciede2000,
	onD65Lab((one, two) => deltaE2000(one, two, { kL: TOUCHING_KL })),
);

/** The best of the corrected formulas, which the broad fit leans on where it has no data. */
export const consensus: Difference = (one, two, viewing) =>
	(touchingCiede2000(one, two, viewing) * touchingCam16(one, two, viewing)) ** 0.315;

/** Published formulas, as they stand. */
export const BASELINES: Record<string, Difference> = {
	CIEDE2000: ciede2000,
	"CIEDE2000^0.7": raised(ciede2000, 0.7),
	CIE76: onD65Lab(deltaE76),
	CIE94: fromCulori(differenceCie94()),
	"CMC(1:1)": onD65Lab((one, two) => deltaECMC(one, two, { l: 1, c: 1 })),
	DIN99: distanceIn(din99),
	DIN99o: fromCulori(differenceEuclidean("dlab")),
	"CAM16-UCS": cam16,
	"CAM16-UCS, 64 lux": distanceIn(officeCam16UCS),
	"CIECAM02-UCS": distanceIn(ciecam02UCS),
	Oklab: (one, two) => deltaEOK(one, two),
	IPT: distanceIn(ipt),
	Jzazbz: distanceIn(dimJzazbz),
	Jz: (one, two) => deltaEJz(one, two),
	ITP: (one, two) => deltaEITP(one, two),
	HCT: (one, two) => deltaEHCT(one, two),
};

/** The two best, given the same corrections as the broad ΔE: a power law, and more weight on touching lightness. */
export const CORRECTED: Record<string, Difference> = {
	"CAM16-UCS^0.63": raised(cam16, 0.63),
	"CIEDE2000^0.7, touching": raised(touchingCiede2000, 0.7),
	"CAM16-UCS^0.63, touching": raised(touchingCam16, 0.63),
	"(CIEDE2000 × CAM16-UCS)^0.315, touching": consensus,
};
