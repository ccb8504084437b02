import Color, { type PlainColorObject } from "colorjs.io";
import { colorOf } from "../shade.js";

/** APCA's Lc. It comes from the class, because the procedural function needs the caller to have registered sRGB. */
export function apcaOf(text: PlainColorObject, background: PlainColorObject): number {
	return Color.contrastAPCA(colorOf(background), colorOf(text));
}
