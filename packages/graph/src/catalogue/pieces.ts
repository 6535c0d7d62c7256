// What several queries share is a piece: a file of queries/shared, which a query names as `@name` or `@name(arguments)`.
import { existsSync, readFileSync } from "node:fs";
import { assetPath } from "@sheaf/core/node";

interface Piece {
  /** The names of its arguments, which its body writes as `<name>`. */
  argumentNames: string[];
  /** The comment lines at its top. */
  header: string;
  body: string;
}

const COMMENT_OR_TEXT = String.raw`//.*|'(?:[^'\\]|\\.)*'`;
const pieces = new Map<string, Piece>();

/** Parts a file into the comment lines at its top and the rest. */
export function splitHeader(text: string): { header: string; body: string } {
  const lines = text.replaceAll("\r\n", "\n");
  const header = /^(\/\/.*\n)*/.exec(lines)?.[0] ?? "";
  return { header, body: lines.slice(header.length) };
}

export function readPiece(name: string): Piece {
  const known = pieces.get(name);
  if (known) return known;
  const path = assetPath("queries", "shared", `${name}.cypher`);
  if (!existsSync(path)) throw new Error(`there is no piece @${name} in queries/shared`);
  const { header, body } = splitHeader(readFileSync(path, "utf8"));
  const argumentNames = /^\/\/ @piece [\w-]+\((.*)\)$/m.exec(header)?.[1]?.split(", ") ?? [];
  const piece = { argumentNames, header, body: body.trimEnd() };
  pieces.set(name, piece);
  return piece;
}

/** Reads the arguments in the brackets that open at `start`, if any do, and gives the offset after them. */
function readArguments(text: string, start: number): { values: string[]; end: number } {
  const values: string[] = [];
  if (text[start] !== "(") return { values, end: start };
  let depth = 0;
  let valueStart = start + 1;
  for (const { 0: token, index } of text.slice(start).matchAll(new RegExp(`${COMMENT_OR_TEXT}|[,()[\\]{}]`, "g"))) {
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ",")) {
      values.push(text.slice(valueStart, start + index).trim());
      valueStart = start + index + 1;
    }
    if (depth === 0) return { values, end: valueStart };
  }
  throw new Error("a piece's bracket is never closed");
}

function fillIn(name: string, values: string[]): string {
  const { argumentNames, body } = readPiece(name);
  if (values.length !== argumentNames.length)
    throw new Error(`@${name} takes (${argumentNames.join(", ")}), and was given (${values.join(", ")})`);
  return body.replace(/<(\w+)>/g, (marker, argument: string) => values[argumentNames.indexOf(argument)] ?? marker);
}

/** Replaces each piece that some Cypher names by that piece's text. Pieces may name other pieces. */
export function expandPieces(cypher: string): string {
  let expanded = "";
  let offset = 0;
  for (const { 1: name, 0: token, index } of cypher.matchAll(new RegExp(`${COMMENT_OR_TEXT}|@([a-z][a-z-]*)`, "g"))) {
    // A piece among another's arguments has been expanded with that one.
    if (name === undefined || index < offset) continue;
    const { values, end } = readArguments(cypher, index + token.length);
    const indentation = /^ */.exec(cypher.slice(cypher.lastIndexOf("\n", index) + 1))?.[0] ?? "";
    expanded += cypher.slice(offset, index) + expandPieces(fillIn(name, values)).replaceAll("\n", `\n${indentation}`);
    offset = end;
  }
  return expanded + cypher.slice(offset);
}
