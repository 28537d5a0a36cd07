export { downloadFile } from "./browser/download.ts";
export { type BrowserOptions, type BrowserPlatform, browserPlatform, type RemoteFile } from "./browser/platform.ts";
