export const USE_OWN_SERVERS =
  "Or use servers that run elsewhere: start them with `docker compose up`, then set NEO4J_URI, NEO4J_PASSWORD and REDIS_URL.";

export const INSTALL_REDIS =
  "Install valkey-server or redis-server 7 or later, or else micromamba, with which Sheaf fetches Valkey.";
