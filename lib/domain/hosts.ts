// Both take a URL's `hostname`, which is in lower case and has an IP address in its one usual form.

/** On any other device, such a name leads to that device itself. */
export function isOwnComputer(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?]|\[::ffff:7f\w\w:\w+]|.+\.docker\.internal)$/.test(
    hostname,
  );
}

/** A phone on mobile data cannot reach such a name. */
export function isOnLocalNetwork(hostname: string): boolean {
  return /^(?:(?:10\.\d+|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+|\[f[cd]\w\w:.+|[\w-]+|.+\.(?:local|lan|home\.arpa))$/.test(
    hostname,
  );
}
