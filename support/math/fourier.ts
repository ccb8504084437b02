/** `F(h) = Σₖ cos[k−1]·cos(kh) + sin[k−1]·sin(kh)`, k from 1. */
export interface FourierSeries {
	cos: number[];
	sin: number[];
}

/** A function of hue, taking the hue's unit vector. */
export type ByHue = (cos: number, sin: number) => number;

function polynomial(
	p0: number,
	p1: number,
	p2: number,
	p3: number,
	p4: number,
	q0: number,
	q1: number,
	q2: number,
	q3: number,
): ByHue {
	// A series with few harmonics gets a shorter function, which leaves V8 room to inline the whole conversion.
	if ([p3, p4, q2, q3].some(x => x !== 0)) {
		return (c, s) => c * (c * (c * (c * p4 + p3) + p2) + p1) + p0 + s * (c * (c * (c * q3 + q2) + q1) + q0);
	}
	if (p2 !== 0 || q1 !== 0) {
		return (c, s) => c * (c * p2 + p1) + p0 + s * (c * q1 + q0);
	}
	return (c, s) => c * p1 + p0 + s * q0;
}

/**
 * `constant + F(h)` for up to four harmonics, without an angle: by Chebyshev's identities, `cos kh` and
 * `sin kh / sin h` are polynomials in `cos h`.
 */
export function byHue({ cos, sin }: FourierSeries, constant = 0): ByHue {
	const [a1, a2 = 0, a3 = 0, a4 = 0] = cos;
	const [b1, b2 = 0, b3 = 0, b4 = 0] = sin;
	return polynomial(
		constant - a2 + a4,
		a1 - 3 * a3,
		2 * a2 - 8 * a4,
		4 * a3,
		8 * a4,
		b1 - b3,
		2 * b2 - 4 * b4,
		4 * b3,
		8 * b4,
	);
}

/** The series of `dF/dh`. */
export function derivative({ cos, sin }: FourierSeries): FourierSeries {
	return { cos: sin.map((b, k) => (k + 1) * b), sin: cos.map((a, k) => -(k + 1) * a) };
}
