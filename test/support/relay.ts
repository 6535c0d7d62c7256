import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";

/**
 * A TCP relay to a real server, which lets a test act at an exact moment: when a given statement goes by.
 * With `tls`, clients reach it encrypted.
 */
export async function relay(url, tls?) {
  const target = new URL(url);
  const sockets = new Set();
  let trap;
  function onConnection(client) {
    const server = connect(Number(target.port), target.hostname);
    let onReply;
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => undefined).on("close", () => other.destroy());
    }
    server.on("data", (chunk) => (onReply ? onReply(chunk) : client.write(chunk)));
    client.on("data", (chunk) => {
      if (!trap || !chunk.includes(trap.text) || --trap.count > 0) return void server.write(chunk);
      const { resolve } = trap;
      trap = undefined;
      client.pause();
      const release = () => (server.write(chunk), client.resume());
      // A reply with a bookmark says that the transaction is committed.
      const loseReply = () =>
        new Promise((lost) => {
          onReply = (reply) => reply.includes("bookmark") && lost(client.destroy());
          release();
        });
      resolve({ release, loseReply });
    });
  }
  const listener = (tls ? createTlsServer(tls, onConnection) : createServer(onConnection)).listen(0, "127.0.0.1");
  await once(listener, "listening");
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy());
    listener.close();
  });
  const { port } = listener.address();
  return {
    port,
    url: url.replace(`:${target.port}`, `:${port}`),
    /** Holds back the `count`th statement that contains `text`, until the test releases it. */
    hold: (text, count = 1) => new Promise((resolve) => (trap = { text, count, resolve })),
  };
}
