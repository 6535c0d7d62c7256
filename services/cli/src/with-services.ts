import { openServices, type ServiceOptions, type Services } from "@sheaf/library";
import { say } from "./output/say.ts";

/** Opens the services for one command, and closes them afterwards. */
export async function withServices<T>(
  work: (services: Services) => Promise<T>,
  options?: Partial<ServiceOptions>,
): Promise<T> {
  const services = await openServices({ tell: say, ...options });
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}
