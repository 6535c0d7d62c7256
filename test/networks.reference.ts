// Holds the networks of real files against reference/network.py, beside CORPUS. .ci/reference sets CORPUS and PYTHON.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { Sheaf } from "./support/sheaf.ts";

const { CORPUS, PYTHON } = process.env;
const sheaf = new Sheaf();

const referenceFor = (paths) =>
  JSON.parse(
    execFileSync(PYTHON, [join(CORPUS, "../reference/network.py"), ...paths], { encoding: "utf8", maxBuffer: 2 ** 28 }),
  );

async function edges(model, type, columns) {
  const rows = await sheaf.cypher(
    `MATCH (:Model {portfolio: $portfolio, name: $model})-[:CURRENT]->(r)
     MATCH (a:IfcObjectDefinition {revision: r.id})-[e:${type}]->(b) WHERE a.stepId IS NOT NULL RETURN [${columns}] AS row`,
    { model },
  );
  return rows.map(({ row }) => row.join(" ")).sort();
}

// IfcOpenShell does not open the release candidates of IFC4X3.
const connected = readdirSync(CORPUS).filter((name) => {
  const bytes = readFileSync(join(CORPUS, name));
  return name.endsWith(".ifc") && bytes.includes("IFCRELCONNECTSPORTS(") && !bytes.includes("IFC4X3_RC");
});

test("the corpus has files with connections", () => expect(connected.length).toBeGreaterThan(8));

test.each(connected)("%s has the reference's connections and dependencies", async (name) => {
  await sheaf.import(join(CORPUS, name));
  const { connections, dependsOn } = referenceFor([join(CORPUS, name)])[name];
  expect(await edges(name, "CONNECTED_TO", "a.stepId, b.stepId, e.direction")).toEqual(
    connections.map(({ from, to, direction }) => `${from} ${to} ${direction}`).sort(),
  );
  expect(await edges(name, "DEPENDS_ON", "a.stepId, b.stepId")).toEqual(
    Object.entries(dependsOn)
      .flatMap(([terminal, devices]) => devices.map((device) => `${terminal} ${device}`))
      .sort(),
  );
});

test.each([
  ["Duplex_Architecture.ifc", "Duplex_Electrical.ifc"],
  ["Anwenderhandbuch-Architektur.ifc", "Anwenderhandbuch-Heizung.ifc", "Anwenderhandbuch-Elektro.ifc"],
])("the elements of %s's building are in the reference's rooms, where that names one alone", async (...names) => {
  const paths = names.map((name) => join(CORPUS, name));
  await sheaf.import(...paths, "--building", names[0]);
  const reference = referenceFor(paths);
  let compared = 0;
  for (const name of paths.map((path) => basename(path))) {
    const asked = await sheaf.cypher(
      `MATCH (:Model {portfolio: $portfolio, name: $name})-[:CURRENT]->(r)
       MATCH (a:IfcDistributionElement {revision: r.id}) WHERE a.networkRole <> 'passage'
       RETURN a.stepId AS stepId, [(a)-[:LOCATED_IN]->(s) | s.stepId] AS spaces`,
      { name },
    );
    const clear = asked.filter(({ stepId }) => {
      const { rivals, point, file } = reference[name].elements[stepId];
      return rivals?.length === 0 && point !== "origin" && file === names[0];
    });
    expect(clear).toEqual(clear.map(({ stepId }) => ({ stepId, spaces: [reference[name].elements[stepId].space] })));
    compared += clear.length;
  }
  expect(compared).toBeGreaterThan(5);
});
