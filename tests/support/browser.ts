/** A name that is not localhost, and so not a secure context: what a tablet on the network sees. */
export const TABLET_HOST = 'tablet.test';

export const launchOptions = {
  executablePath: process.env.CHROME_PATH,
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    // No other name resolves, so a test can reach nothing but loopback.
    `--host-resolver-rules=MAP ${TABLET_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
  ],
};
