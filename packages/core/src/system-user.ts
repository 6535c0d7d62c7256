import { userInfo } from "node:os";

/** Gives the name of the user who runs this process. A container may run it under a number that has no name. */
export function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    return process.env.USER || `user ${process.getuid?.()}`;
  }
}
