// The parts of an OpenAPI document that the page shows.

export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  items?: JsonSchema | false;
  prefixItems?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

export interface Operation {
  method: string;
  path: string;
  operationId: string;
  summary: string;
  description?: string;
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema: JsonSchema }[];
  requestBody?: unknown;
  responses: Record<string, { description: string; content?: Record<string, { schema: JsonSchema }> }>;
}

export interface OpenApi {
  info: { version: string };
  paths: Record<string, Record<string, Omit<Operation, "method" | "path">>>;
  components: { schemas: Record<string, JsonSchema> };
}

export type Field = { name: string; type: string; meaning: string };

export function operationsOf({ paths }: OpenApi): Operation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );
}

const nameInRef = (ref: string): string => ref.slice(ref.lastIndexOf("/") + 1);

export function typeText({ $ref, type, format, anyOf, items, prefixItems, enum: values }: JsonSchema): string {
  if ($ref) return nameInRef($ref);
  if (values) return values.join(" | ");
  if (anyOf) return anyOf.map(typeText).join(" | ");
  if (prefixItems) return `[${prefixItems.map(typeText).join(", ")}]`;
  if (items) return `list of ${typeText(items)}`;
  return format ?? [type ?? "any"].flat().join(" | ");
}

/** The fields of an object, or of a list's items, with those within them under dotted names. */
export function fieldsOf(api: OpenApi, schema: JsonSchema, prefix = ""): Field[] {
  const inner = schema.$ref ? api.components.schemas[nameInRef(schema.$ref)] : schema.items || schema.anyOf?.[0];
  if (inner) return fieldsOf(api, inner, prefix);
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    {
      name: prefix + name + (schema.required?.includes(name) ? "" : "?"),
      type: typeText(field),
      meaning: field.description ?? "",
    },
    ...fieldsOf(api, field, `${prefix}${name}.`),
  ]);
}
