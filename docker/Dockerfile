# From the project's root: docker build -f docker/Dockerfile -t bailiwick .
FROM node:20-bookworm-slim AS page
WORKDIR /source/frontend
COPY frontend/package.json frontend/package-lock.json frontend/.npmrc ./
RUN npm ci --no-audit --no-fund
COPY frontend ./
RUN npm run build

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY db-migrations db-migrations
COPY src/main src/main
COPY --from=page /source/target target
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode -Dquick -Dmaven.test.skip -Dfrontend.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 bailiwick && install -d -o bailiwick /var/lib/bailiwick
COPY --chmod=755 bailiwick /opt/bailiwick/bailiwick
COPY --from=build /source/target/quarkus-app /opt/bailiwick/app
ENV BAILIWICK_DATA=/var/lib/bailiwick
USER 10001
WORKDIR /var/lib/bailiwick
VOLUME /var/lib/bailiwick
EXPOSE 8080
# The image has no HTTP client but the shell.
HEALTHCHECK --start-period=60s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["/opt/bailiwick/bailiwick"]
CMD ["serve", "--host", "0.0.0.0"]
