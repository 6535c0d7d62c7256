/** This process's environment without the user's own servers, store and credentials, so that no test can reach them. */
export const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => /^SHEAF_(CACHE|NEO4J_VERSION)$/.test(name) || !/^(SHEAF_|NEO4J_|REDIS_|AWS_|COLUMNS$)/.test(name),
  ),
);
