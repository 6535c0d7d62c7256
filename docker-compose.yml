# Neo4j, Redis, the API and workers. Put three long random passwords of letters and digits into .env first
# (docs/running.md shows how), then:
#
#   docker compose up --scale worker=3      all of it
#   docker compose up neo4j redis           only the servers, for `sheaf` on this machine
#
# The defaults fit into 2 GiB. With more, set NEO4J_HEAP and NEO4J_PAGE_CACHE in .env, such as 2g each in 8 GiB.

x-sheaf: &sheaf
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    NEO4J_URI: bolt://neo4j:7687
    NEO4J_PASSWORD: ${NEO4J_PASSWORD:?Set it in .env}
    REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis:6379
    SHEAF_TOKEN: ${SHEAF_TOKEN:?Set it in .env}
  volumes:
    - files:/data
  depends_on:
    neo4j: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  neo4j:
    image: neo4j:5.26
    restart: unless-stopped
    stop_grace_period: 60s
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?Set it in .env}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
      NEO4J_server_memory_heap_initial__size: ${NEO4J_HEAP:-640m}
      NEO4J_server_memory_heap_max__size: ${NEO4J_HEAP:-640m}
      NEO4J_server_memory_pagecache_size: ${NEO4J_PAGE_CACHE:-256m}
      NEO4J_db_tx__log_rotation_retention__policy: 256M size
    ports:
      - 127.0.0.1:7687:7687
      - 127.0.0.1:7474:7474
    volumes:
      - neo4j:/data
    healthcheck:
      test: [CMD-SHELL, 'NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#*/}" cypher-shell "RETURN 1"']
      interval: 15s
      timeout: 15s
      start_period: 120s

  redis:
    image: redis:7
    restart: unless-stopped
    user: redis
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in .env}
    # The password goes through a file, because every user of the host can read a command line.
    command:
      - sh
      - -c
      - echo "requirepass $$REDISCLI_AUTH" > /tmp/redis.conf &&
        exec redis-server /tmp/redis.conf --dir /data --appendonly yes --appendfsync always --maxmemory-policy noeviction
    ports:
      - 127.0.0.1:6379:6379
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

  api:
    <<: *sheaf
    command: [serve, --host, 0.0.0.0, --no-worker]
    ports:
      - 127.0.0.1:4320:4320
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4320/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 15s
      start_period: 30s

  worker:
    <<: *sheaf
    command: [worker, --concurrency, "2", --health-port, "4321"]
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4321/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 30s
      timeout: 20s
      start_period: 30s

volumes:
  neo4j:
  redis:
  files:
