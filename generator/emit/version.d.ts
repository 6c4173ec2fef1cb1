// scripts/build.js makes version.js.
export const VERSION: string;
/** A hash of the sources, which tells two builds of one version apart. */
export const BUILD_ID: string;
