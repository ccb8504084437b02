// Reads real pages in a browser, for `check --page`.

export { isPageURL, usePages, type PagesOptions } from "./pages.js";
