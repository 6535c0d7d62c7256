// The reader's program: the reading of files, and the heavy parts of the library's use cases.
import { serveTasks, USE_CASE_TASKS } from "@sheaf/library";

await serveTasks(USE_CASE_TASKS);
