import { groupBy } from "@sheaf/core";
import { useQuery } from "@tanstack/react-query";
import { Fragment, useState, type ReactNode } from "react";
import { call, json, saveBlob } from "../api/client.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card, Page } from "../parts/Layout.tsx";
import { Action, Await } from "../parts/States.tsx";
import { fieldsOf, operationsOf, typeText, type OpenApi, type Operation } from "./openapi.ts";

const FIELD_COLUMNS = [{ name: "name" }, { name: "type" }, { name: "meaning" }];

/** The heading that each route stands under: the first whose pattern fits. */
const TOPICS: [RegExp, string][] = [
  [/^\/api\/queries/, "Questions"],
  [/^\/api\/(jobs|prune)/, "Jobs"],
  [/^\/(healthz|metrics|api\/(docs|openapi))/, "The server"],
  [/./, "Models"],
];

function Details({ api, operation }: { api: OpenApi; operation: Operation }): ReactNode {
  const { operationId, description, parameters = [], requestBody, responses } = operation;
  const given = parameters.map((parameter) => ({
    name: parameter.name + (parameter.required ? "" : "?"),
    type: `${typeText(parameter.schema)}, in the ${parameter.in}`,
    meaning: parameter.description ?? "",
  }));
  return (
    <>
      <p className="muted">
        <code>{operationId}</code> {description} {Boolean(requestBody) && "The body is the file itself."}
      </p>
      {given.length > 0 && <DataTable label={`Parameters of ${operationId}`} columns={FIELD_COLUMNS} rows={given} />}
      {Object.entries(responses).map(([status, { description: meaning, content = {} }]) => {
        const fields = fieldsOf(api, content["application/json"]?.schema ?? {});
        return (
          <Fragment key={status}>
            <h3>
              {status === "default" ? "Otherwise" : status}: {meaning}
            </h3>
            {fields.length > 0 && (
              <DataTable label={`Answer ${status} of ${operationId}`} columns={FIELD_COLUMNS} rows={fields} />
            )}
          </Fragment>
        );
      })}
    </>
  );
}

function RouteEntry({ api, operation }: { api: OpenApi; operation: Operation }): ReactNode {
  const [isOpen, setOpen] = useState(location.hash === `#${operation.operationId}`);
  return (
    <details
      id={operation.operationId}
      className="route"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <span className="badge">{operation.method}</span> <code>{operation.path}</code>{" "}
        <span className="muted">{operation.summary}</span>
      </summary>
      {isOpen && <Details api={api} operation={operation} />}
    </details>
  );
}

export function ApiDocsView(): ReactNode {
  const description = useQuery({ queryKey: ["openapi"], queryFn: () => json<OpenApi>("/api/openapi.json") });
  const save = async (): Promise<void> => saveBlob(await (await call("/api/openapi.json")).blob(), "openapi.json");
  return (
    <Page title="The HTTP API" tools={<Action run={save}>↓ openapi.json</Action>}>
      <Await all={[description]}>
        {(api) =>
          [...groupBy(operationsOf(api), ({ path }) => TOPICS.find(([pattern]) => pattern.test(path))?.[1] ?? "")].map(
            ([topic, operations]) => (
              <Card key={topic} title={topic}>
                {operations.map((operation) => (
                  <RouteEntry key={operation.operationId} api={api} operation={operation} />
                ))}
              </Card>
            ),
          )
        }
      </Await>
    </Page>
  );
}
