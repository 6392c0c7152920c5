// What a checkout needs of its machine.

/**
 * @typedef {{ version?: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} LockedPackage
 * @typedef {{ packages?: Record<string, LockedPackage> }} Lockfile
 * @typedef {{ os: string, cpu: string, libc: string }} Platform
 */

/**
 * Why a version of Node cannot build and test the project, or null. Vite and Vitest set this range.
 * @param {string} version such as 22.11.0
 * @returns {string | null}
 */
export function refusalOfNode(version) {
  const [major, minor] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 24) return null;
  return `Congruence Lab needs Node 20 from 20.19, Node 22 from 22.12, or Node 24 or later, but this is Node ${version}.`;
}

/** @returns {Platform} */
export function thisPlatform() {
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return { os: process.platform, cpu: process.arch, libc: header.glibcVersionRuntime ? 'glibc' : 'musl' };
}

/**
 * The locked packages that are not installed. The build tools keep their binaries in optional packages, one for each
 * platform, which npm skips in silence under a Node that they do not support. So those of this platform count too.
 * @param {Lockfile} locked
 * @param {Lockfile} installed
 * @param {Platform} platform
 * @returns {string[]}
 */
export function missingPackages(locked, installed, platform) {
  /** @type {(entry: LockedPackage) => boolean} */
  const isNeeded = ({ optional, os, cpu, libc }) =>
    !optional ||
    Boolean(os?.includes(platform.os) && cpu?.includes(platform.cpu) && (libc?.includes(platform.libc) ?? true));
  return Object.entries(locked.packages ?? {})
    .filter(([path, entry]) => path !== '' && isNeeded(entry) && installed.packages?.[path]?.version !== entry.version)
    .map(([path]) => path);
}
