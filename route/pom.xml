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
  <artifactId>route</artifactId>
  <description>A road, and the readers that make one from a file.</description>

  <dependencies>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>table</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The built-in commute is the example file itself. -->
      <resource>
        <directory>../examples/routes</directory>
        <targetPath>ecodrive/route</targetPath>
        <includes>
          <include>hills.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
