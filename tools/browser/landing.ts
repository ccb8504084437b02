// Whether a browser came to the page that was asked for.

/** An address without the user's name and password. Text that is no URL loses whatever stands in their place. */
export function withoutCredentials(address: string): string {
	return address.replace(/^(https?:\/\/)[^/?#]*@/i, "$1");
}

/** The part of an address that picks a page. `/a`, `/a/`, `/a.html` and `/a/index.html` are one, and `#/a` is a router's path. */
export function routeOf(address: string): string {
	const { pathname, hash } = new URL(address);
	const path = pathname.replace(/(\/index)?\.html?$/, "") + (/^#!?(\/[^?]*)/.exec(hash)?.[1] ?? "");
	return path.replace(/\/+/g, "/").replace(/\/$/, "");
}

/** Whether two addresses differ by more than a fragment, which a page may set as it scrolls. */
export function isRedirected(asked: string, landed: string): boolean {
	const [one, two] = [asked, landed].map(address => new URL(address).href.replace(/#.*/, ""));
	return one !== two || routeOf(asked) !== routeOf(landed);
}

/** An address as a message shows it beside another: by its path, if they have one origin. */
export function shownFrom(asked: string, landed: string): string {
	const { origin } = new URL(asked);
	const address = withoutCredentials(landed);
	return address.startsWith(`${origin}/`) ? address.slice(origin.length) : address;
}
