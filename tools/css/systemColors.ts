const CURRENT =
	"(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|gray|link|visited)text|button(border|face|text)";
const DEPRECATED =
	"(in)?active(border|caption)|(inactive)?captiontext|appworkspace|background|button(highlight|shadow)|info(background|text)|menu(text)?|scrollbar|threed(darkshadow|face|highlight|lightshadow|shadow)|window(frame|text)?";

/** CSS's system colours, and the browsers' own. Only the user's device knows their values. */
export const SYSTEM_COLOR = new RegExp(`^(${CURRENT}|${DEPRECATED}|-(webkit|moz|apple)-[a-z-]+)$`, "i");
