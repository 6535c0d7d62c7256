import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { stepLabel, STEPS } from "@sheaf/graph";
import { onTestFinished } from "vitest";

const HOLD_SECONDS = 90;

/**
 * A TCP relay to a real server, which lets a test act at an exact moment: when a named statement goes by.
 * With `tls`, clients reach it encrypted.
 */
export async function relay(url, tls?) {
  const target = new URL(url);
  let targetPort = Number(target.port);
  const serverNames = [];
  const sockets = new Set();
  let trap;
  const seen = { planned: new Set(), errors: 0 };
  function onConnection(client) {
    const server = connect(targetPort, target.hostname);
    let onReply;
    serverNames.push(client.servername);
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => undefined).on("close", () => other.destroy());
    }
    server.on("data", (chunk) => {
      if (chunk.includes("Neo.ClientError")) seen.errors++;
      return onReply ? onReply(chunk) : client.write(chunk);
    });
    client.on("data", (chunk) => {
      // A worker that starts has its statements planned, without running them.
      const isPlanning = chunk.includes("EXPLAIN ");
      for (const step of isPlanning ? STEPS : []) if (chunk.includes(stepLabel(step))) seen.planned.add(step);
      const isTrapped = trap && !isPlanning && chunk.includes(trap.label);
      if (!isTrapped || --trap.count > 0) return void server.write(chunk);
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
  function close() {
    sockets.forEach((socket) => socket.destroy());
    listener.close();
  }
  onTestFinished(close);

  /** Holds back the `count`th statement of that step until the test releases it. Fails if it never comes. */
  function hold(step, count = 1) {
    if (!STEPS.includes(step)) throw new Error(`There is no step "${step}". There are: ${STEPS.join(", ")}.`);
    return new Promise((resolve, reject) => {
      trap = { label: stepLabel(step), count, resolve };
      const timer = setTimeout(
        () => reject(new Error(`No statement ${count} of "${step}" came.`)),
        HOLD_SECONDS * 1000,
      );
      onTestFinished(() => clearTimeout(timer));
    });
  }

  const { port } = listener.address();
  return {
    port,
    url: url.replace(`:${target.port}`, `:${port}`),
    hold,
    close,
    /** The name that each encrypted client asked for. */
    serverNames,
    /** The steps that Neo4j was asked to plan only, and how often it has refused a statement. */
    seen,
    /** Sends new connections to another port, as a proxy does after a failover. Those that are open stay. */
    switchTo: (other) => (targetPort = other),
    /** Makes each open connection break at its next use, as one does that a firewall has forgotten. */
    forget: () =>
      sockets.forEach((socket) => socket.removeAllListeners("data").on("data", () => socket.resetAndDestroy())),
  };
}
