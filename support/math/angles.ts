/** The shorter turn from one hue to another, from −180° to 180°. */
export function hueTurn(from: number, to: number): number {
	return to - from - 360 * Math.round((to - from) / 360);
}
