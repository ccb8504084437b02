import type { Vector } from "../../../support/math/matrix.js";
import { distanceOfScore, LEAST_WEIGHTS, opaqueScoreOf, scoreOf, type Look } from "./look.js";
import { NearestPoint } from "./NearestPoint.js";

/** Finds the nearest of some colours by `"helmlabBroad"` and alpha, for the matcher, the linter and `quantize`. The first wins a tie. */
export class NearestLook {
	/** The colours with each axis scaled by its least weight, so that a squared distance is never more than a score. */
	private readonly scaled: NearestPoint;
	private readonly areOpaque: boolean;
	private target: Vector = [0, 0, 0];
	private readonly scoreAt = (index: number): number => opaqueScoreOf(this.target, this.looks[index].point);

	constructor(private readonly looks: Look[]) {
		this.scaled = new NearestPoint(
			Float64Array.from(looks.flatMap(({ point }) => point.map((x, i) => LEAST_WEIGHTS[i] * x))),
		);
		this.areOpaque = looks.every(({ alpha }) => alpha === 1);
	}

	/**
	 * The index of the colour nearest to a point, without regard to alpha.
	 *
	 * @param guess Any index. The better it is, the quicker the search.
	 */
	indexOfOpaque(point: Vector, guess: number): number {
		this.target = point;
		return this.scaled.nearest(
			LEAST_WEIGHTS[0] * point[0],
			LEAST_WEIGHTS[1] * point[1],
			LEAST_WEIGHTS[2] * point[2],
			guess,
			this.scoreAt,
		);
	}

	find(look: Look): { index: number; distance: number } {
		const index =
			this.areOpaque && look.alpha === 1 ? this.indexOfOpaque(look.point, 0) : this.indexByEveryScore(look);
		return { index, distance: distanceOfScore(scoreOf(look, this.looks[index])) };
	}

	/** Two faint colours look alike however far apart their points are, so with alpha no colour can be passed over. */
	private indexByEveryScore(look: Look): number {
		const scores = this.looks.map(other => scoreOf(look, other));
		return scores.reduce((best, score, index) => (score < scores[best] ? index : best), 0);
	}
}
