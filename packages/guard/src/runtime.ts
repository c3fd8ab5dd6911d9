const { process, navigator } = globalThis as { process?: { versions?: object }; navigator?: { userAgent?: string } };

/**
 * Whether one request may wait for a call that another began. Edge runtimes tie each call to its request, and end it
 * with that request. Some of them pose as Node.
 */
export const SHARES_CALLS: boolean =
  !("EdgeRuntime" in globalThis) &&
  navigator?.userAgent !== "Cloudflare-Workers" &&
  "node" in (process?.versions ?? {});
