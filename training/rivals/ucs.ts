import { XYZ_D65 } from "colorjs.io/fn";
import { cam16 } from "./cam16.js";
import { apply, invert, multiply, type Vector } from "../../support/math/matrix.js";

const WHITE = XYZ_D65.white as Vector;

/** The adapting luminance of a room lit at 64 lux: sRGB's reference, and that of the paper's CAM16 figure. */
const OFFICE = (64 / Math.PI) * 0.2;

/** Luo, Cui and Li's uniform space, from an appearance model's J, M and h. */
function uniform([J, M, h]: Vector): Vector {
	const radius = Math.log(1 + 0.0228 * M) / 0.0228;
	const angle = (h * Math.PI) / 180;
	return [(1.7 * J) / (1 + 0.007 * J), radius * Math.cos(angle), radius * Math.sin(angle)];
}

const CAT02 = [
	[0.7328, 0.4296, -0.1624],
	[-0.7036, 1.6975, 0.0061],
	[0.003, 0.0136, 0.9834],
];
const HUNT_POINTER_ESTEVEZ = [
	[0.38971, 0.68898, -0.07868],
	[-0.22981, 1.1834, 0.04641],
	[0, 0, 1],
];

/** CIECAM02's J, M and h under D65, for an average surround and a background of 20. No library here has it. */
function ciecam02(adaptingLuminance: number): (xyz: Vector) => Vector {
	const degree = 1 - Math.exp((-adaptingLuminance - 42) / 92) / 3.6;
	const gains = apply(CAT02, WHITE).map(response => degree / response + 1 - degree);
	const adaptation = CAT02.map((row, i) => row.map(x => x * gains[i]));
	const toCones = multiply(multiply(HUNT_POINTER_ESTEVEZ, invert(CAT02)), adaptation);
	const k4 = (1 / (5 * adaptingLuminance + 1)) ** 4;
	const FL = k4 * adaptingLuminance + 0.1 * (1 - k4) ** 2 * Math.cbrt(5 * adaptingLuminance);
	const n = 0.2;
	const induction = 0.725 * n ** -0.2;

	const responses = (xyz: Vector): number[] =>
		apply(toCones, xyz).map(cone => {
			const x = (FL * Math.abs(cone)) ** 0.42;
			return (Math.sign(cone) * 400 * x) / (27.13 + x) + 0.1;
		});
	const achromatic = ([r, g, b]: number[]): number => Math.max(2 * r + g + b / 20 - 0.305, 0);
	const ofWhite = achromatic(responses(WHITE));

	return xyz => {
		const [r, g, b] = responses(xyz);
		const [redGreen, yellowBlue] = [r - (12 * g) / 11 + b / 11, (r + g - 2 * b) / 9];
		const hue = Math.atan2(yellowBlue, redGreen);
		const J = 100 * (achromatic([r, g, b]) / ofWhite) ** (0.69 * (1.48 + Math.sqrt(n)));
		const eccentricity = (Math.cos(hue + 2) + 3.8) / 4;
		const t =
			((50000 / 13) * induction * eccentricity * Math.hypot(redGreen, yellowBlue)) / (r + g + 1.05 * b);
		const C = Math.max(t, 0) ** 0.9 * Math.sqrt(J / 100) * (1.64 - 0.29 ** n) ** 0.73;
		return [J, C * FL ** 0.25, (hue * 180) / Math.PI];
	};
}

const [BOOTH_CAM16, OFFICE_CAM16, CIECAM02] = [
	cam16(WHITE, 64, true),
	cam16(WHITE, OFFICE, false),
	ciecam02(64),
];

/** Fully adapted, at 64 cd/m², as in a viewing booth. */
export const cam16UCS = (xyz: Vector): Vector => uniform(BOOTH_CAM16(xyz));
export const officeCam16UCS = (xyz: Vector): Vector => uniform(OFFICE_CAM16(xyz));
/** At 64 cd/m², which gives the paper's figure. */
export const ciecam02UCS = (xyz: Vector): Vector => uniform(CIECAM02(xyz));
