import { SheafError, type Row, type Table } from "@sheaf/core";
import neo4j from "neo4j-driver";
import { Graph, type Access } from "../connection/graph.ts";

/** A driver's value as plain data: a node or an edge as its properties, a date or a point as text. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  // JSON would turn NaN and the infinities into null.
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], plain);
  if (neo4j.isNode(value) || neo4j.isRelationship(value)) return plain(value.properties);
  if (neo4j.isPath(value))
    return plain([value.start, ...value.segments.flatMap(({ relationship, end }) => [relationship, end])]);
  if (Object.getPrototypeOf(value) !== Object.prototype) return (value as { toString(): string }).toString();
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
}

/** The driver sends every number as a float, which LIMIT and list indexes refuse. */
function withIntegers(value: unknown): unknown {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (Array.isArray(value)) return value.map(withIntegers);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withIntegers(inner)]));
}

/** Streams the rows of a user's own Cypher. Refusing writes guards against mistakes, and is no access control. */
export async function readCypher(graph: Graph, cypher: string, parameters: Row = {}): Promise<Table> {
  const given = withIntegers(parameters) as Row;
  const columns = await graph.retryRead(() =>
    graph.withSession("READ", async (session) => {
      const planned = session.run(`EXPLAIN ${cypher.replace(/^\s*(EXPLAIN|PROFILE)\b/i, "")}`, given);
      const [keys, { queryType, plan }] = await Promise.all([planned.keys(), planned.summary()]);
      const isListing = /^\s*SHOW\b/i.test(cypher);
      if ((queryType !== "r" && !isListing) || /"operatorType":"Terminate/.test(JSON.stringify(plan))) {
        throw new SheafError(
          "REFUSED",
          "`sheaf cypher` only reads, and this statement would change something. Change models with `import` and `remove`.",
        );
      }
      return keys.map((name) => ({ name }));
    }),
  );
  return { columns, rows: streamRows(graph.access, cypher, given) };
}

async function* streamRows(access: Access, cypher: string, parameters: Row): AsyncGenerator<Row> {
  const graph = new Graph(access, { bigIntegers: true });
  const session = graph.openSession("READ", 2_000);
  try {
    await graph.catchUp();
    for await (const record of session.run(cypher, parameters)) yield plain(record.toObject()) as Row;
  } catch (error) {
    throw graph.explain(error);
  } finally {
    await session.close();
    await graph.close();
  }
}
