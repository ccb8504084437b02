import { XYZ_D65, type ColorSpace } from "colorjs.io/fn";
import { convert } from "../../support/colorjs/graph.js";
import { chromaOf, lerp, type Matrix, type Vector } from "../../support/math/matrix.js";
import { InputError } from "../data/files.js";

/** A space under test, scaled so that white has L = 1. */
export interface Subject {
	id: string;
	fromXYZ(xyz: Vector): Vector;
	toXYZ(lab: Vector): Vector;
	/** Its matrix from XYZ to cones, if it shows one. */
	cones: Matrix | undefined;
}

export function subjectOf(space: ColorSpace): Subject {
	const white = convert(XYZ_D65, space, XYZ_D65.white as Vector);
	if (space.isPolar || !(white[0] > 0 && chromaOf(white) < 0.3 * white[0])) {
		throw new InputError(
			`${space.id} is not Lab-like: it needs a lightness and two opponent axes, as oklab has`,
		);
	}
	// Dividing by a white that is 1 but for rounding would only add noise.
	const unit = Math.abs(white[0] - 1) < 1e-6 ? 1 : white[0];
	const matrices: Record<string, Matrix | undefined> = space.M ?? {};
	return {
		id: space.id,
		fromXYZ: xyz => convert(XYZ_D65, space, xyz).map(x => x / unit) as Vector,
		toXYZ: ([L, a, b]) => convert(space, XYZ_D65, [L * unit, a * unit, b * unit]),
		cones: matrices.M1 ?? matrices.XYZtoLMS,
	};
}

/** The points of the straight line between two colours in the space, as XYZ. */
export function mixes({ fromXYZ, toXYZ }: Subject, from: Vector, to: Vector, shares: number[]): Vector[] {
	const [one, two] = [fromXYZ(from), fromXYZ(to)];
	return shares.map(t => toXYZ(lerp(one, two, t)));
}

export function fromPolar(L: number, C: number, hue: number): Vector {
	return [L, C * Math.cos((hue * Math.PI) / 180), C * Math.sin((hue * Math.PI) / 180)];
}

/** Makes a function of one object work out its result once for each. */
export function once<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
	const results = new WeakMap<Key, T>();
	return key => {
		const result = results.get(key) ?? compute(key);
		results.set(key, result);
		return result;
	};
}
