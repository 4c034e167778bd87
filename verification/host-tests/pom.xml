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
  <artifactId>host-tests</artifactId>
  <description>The packaged FMUs under real hosts.</description>

  <properties>
    <!-- JavaFMI reflects on the preferences package, and both importers load native code. -->
    <test.jvm.options>${jvm.options} -XX:TieredStopAtLevel=1 --add-opens java.prefs/java.util.prefs=ALL-UNNAMED --enable-native-access=ALL-UNNAMED</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-plant</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-controller</artifactId>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>fmu-native</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ecodrive</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>info.laht.fmi4j</groupId>
      <artifactId>fmi-import</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.siani.javafmi</groupId>
      <artifactId>fmu-wrapper</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <fmu.version>${project.version}</fmu.version>
            <fmu.stopTime>${fmu.stopTime}</fmu.stopTime>
            <fmu.stepSize>${fmu.stepSize}</fmu.stepSize>
            <ecodrive.regenerate>${ecodrive.regenerate}</ecodrive.regenerate>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The tests make folders with umlauts in their names. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
