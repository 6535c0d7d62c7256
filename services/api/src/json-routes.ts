import type { App } from "./app.ts";

export const MAX_JSON_BYTES = 2 ** 23;

/** Adds routes that take JSON. As everywhere, the content type that a request declares is ignored. */
export function withJsonBodies(app: App, addRoutes: (scope: App) => void): void {
  void app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "string" }, scope.getDefaultJsonParser("error", "error"));
    addRoutes(scope);
    done();
  });
}
