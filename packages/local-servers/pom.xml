<?xml version="1.0" encoding="UTF-8"?>
<!-- What Maven fetches for the local servers. Sheaf sets neo4j.version when it calls Maven. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sheaf</groupId>
  <artifactId>local-servers</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <profiles>
    <profile>
      <id>neo4j</id>
      <dependencies>
        <dependency>
          <groupId>org.neo4j</groupId>
          <artifactId>neo4j</artifactId>
          <version>${neo4j.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>redis</id>
      <dependencies>
        <dependency>
          <groupId>com.github.codemonstur</groupId>
          <artifactId>embedded-redis</artifactId>
          <version>1.4.3</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
