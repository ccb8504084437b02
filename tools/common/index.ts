// Collections, paths and text: nothing here knows colour or CSS.

export { addTo, closureOf, groupBy, memoized, memoizedWeakly, uniqueBy } from "./collections.js";
export { isComponentPath, stylesOfComponent } from "./components.js";
export { folderOf, normalizePath, pathFrom } from "./paths.js";
export { solver, type Task } from "./tasks.js";
export { decodeText, encodingOf, nearestName } from "./text.js";
