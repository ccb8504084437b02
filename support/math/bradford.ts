import { invert, multiply, type Matrix } from "./matrix.js";

const CONES: Matrix = [
	[0.8951, 0.2664, -0.1614],
	[-0.7502, 1.7135, 0.0367],
	[0.0389, -0.0685, 1.0296],
];

/** The matrix that adapts XYZ between two whites. Color.js's entry points offer this for D50 and D65 only. */
export function bradford(fromWhite: number[], toWhite: number[]): Matrix {
	const response = (cone: number[], [x, y, z]: number[]): number => x * cone[0] + y * cone[1] + z * cone[2];
	const scaled = CONES.map(cone => cone.map(x => (x * response(cone, toWhite)) / response(cone, fromWhite)));
	return multiply(invert(CONES), scaled);
}
