// Why a pair of two readable colours may still not be measured.

export const UNKNOWN_BACKDROP = "it is translucent, and what lies behind it is not known";
export const NO_FILL = "no fill is set with it, and the page's own background is not known";
export const ON_IMAGE = "it lies on a gradient or a picture";
export const MADE_FOR_ANOTHER_FILL =
	"it cannot be read on what is known to lie behind it, so it is taken to lie on something else";
