// Reads real pages in a browser, for `check --page`.

export { withoutCredentials } from "./landing.js";
export { usePages, type PagesOptions } from "./pages.js";
export { isPageURL } from "./site.js";
