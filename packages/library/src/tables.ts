export { cellText, CONTENT_TYPES, toJson, writeTable } from "@sheaf/tables";
