/** The `"helmlabBroad"` difference under which two colours look alike. It is about 1 CIEDE2000. */
export const THRESHOLD = 1.3;

export function isThreshold(value: unknown): boolean {
	return typeof value === "number" && value >= 0 && Number.isFinite(value);
}
