# Build from the repository's root: docker build -f docker/Dockerfile .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml LICENSE NOTICE ./
COPY .mvn .mvn
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true -Dassembly.skipAssembly=true package

FROM neo4j:5.26-community
COPY --from=build --chown=neo4j:neo4j /build/target/temporal-influence-*.jar /var/lib/neo4j/plugins/
COPY --chown=neo4j:neo4j examples/sample.csv /var/lib/neo4j/import/
