<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ecodrive</groupId>
    <artifactId>ecodrive</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>proving-ground</artifactId>
  <description>The controller in closed loop with imperfect plants, weather and traffic.</description>

  <properties>
    <!-- These tests run long enough for the optimising compiler, as a user's program does. -->
    <test.jvm.options>${jvm.options}</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-controller</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
