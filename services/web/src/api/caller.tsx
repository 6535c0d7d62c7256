import { hasRole, withAllRights, type Caller, type Role } from "@sheaf/core";
import { createContext, useContext, type ReactNode } from "react";

/** Who is signed in. The server decides what they may do; the page only leaves out what it would refuse. */
export const CallerContext = createContext(withAllRights(null));

export const useCaller = (): Caller => useContext(CallerContext);

export const useMay = (role: Role): boolean => hasRole(useCaller(), role);

export function IfMayWrite({ children }: { children: ReactNode }): ReactNode {
  return useMay("write") && children;
}
