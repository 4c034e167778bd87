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
  <artifactId>fmu-plant</artifactId>
  <description>The plant and its FMU.</description>

  <properties>
    <fmu.model>ecodrive.internal.plant.PlantModel</fmu.model>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>vehicle</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>route</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-native</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>package-fmu</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
