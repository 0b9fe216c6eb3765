import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Passes loopback connections to `ports` in turn, as a load balancer does. It can be cut off. */
export async function startSwitchboard(ports) {
  const sockets = new Set();
  let turn = 0;
  const board = {
    isCut: false,
    cut() {
      board.isCut = true;
      for (const socket of sockets) socket.destroy();
    },
    mend: () => (board.isCut = false),
  };

  const server = createServer((caller) => {
    if (board.isCut) return caller.destroy();
    const callee = connect(Number(ports[turn++ % ports.length]), '127.0.0.1');
    for (const [from, to] of [
      [caller, callee],
      [callee, caller],
    ]) {
      sockets.add(from.setNoDelay());
      from
        .on('error', () => to.destroy())
        .on('close', () => sockets.delete(from))
        .pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return Object.assign(board, {
    port,
    origin: `http://127.0.0.1:${port}`,
    close() {
      board.cut();
      server.close();
    },
  });
}
