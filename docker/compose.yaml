# docs/operations.md has the steps. DATABASE_PASSWORD comes from the environment, or from a file .env beside this one.
name: bailiwick

x-bailiwick: &bailiwick
  build:
    context: ..
    dockerfile: docker/Dockerfile
  # Every setting in .env, such as those for OIDC and a proxy, reaches the servers and workers.
  env_file:
    - path: .env
      required: false
  environment:
    BAILIWICK_DATABASE: jdbc:postgresql://database/bailiwick
    BAILIWICK_DATABASE_USER: bailiwick
    BAILIWICK_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
    BAILIWICK_URL: ${BAILIWICK_URL:-}
  depends_on:
    database:
      condition: service_healthy
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  mem_limit: 4g

services:
  database:
    image: postgres:17
    environment:
      POSTGRES_DB: bailiwick
      POSTGRES_USER: bailiwick
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bailiwick]
      interval: 2s
      retries: 60
    restart: unless-stopped
    volumes:
      - database:/var/lib/postgresql/data

  server:
    <<: *bailiwick
    command: [serve, --host, 0.0.0.0, --workers, "0"]
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - files:/var/lib/bailiwick

  worker:
    <<: *bailiwick
    command: [worker, --port, "8080"]

volumes:
  database:
  files:
