export { type BrowserKind, chosenBrowser, type FoundBrowser, findBrowser, NoBrowserError } from "./browser/find.js";
export { browserLaunchOptions, launchBrowser, launchProfile } from "./browser/launch.js";
export { bundle, type Entry, type ServedPage, servePage } from "./browser/page.js";
