<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ecodrive</groupId>
    <artifactId>ecodrive</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sumo</artifactId>
  <description>Drives vehicles in SUMO through TraCI.</description>

  <dependencies>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>master</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The built-in SUMO corridor is the example itself. -->
      <resource>
        <directory>../examples/sumo</directory>
        <targetPath>ecodrive/internal/sumo</targetPath>
        <includes>
          <include>corridor.*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
