<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>../ecodrive</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../ecodrive.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>../cli/target/ecodrive.jar</source>
    </file>
    <file>
      <source>../fmu-controller/target/EcoDriveController.fmu</source>
      <outputDirectory>fmus</outputDirectory>
    </file>
    <file>
      <source>../fmu-plant/target/EcoDrivePlant.fmu</source>
      <outputDirectory>fmus</outputDirectory>
    </file>
    <file>
      <source>target/EcoDrive.ssp</source>
      <outputDirectory>fmus</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <!-- What trying the examples leaves behind. -->
      <excludes>
        <exclude>**/*.fmu</exclude>
        <exclude>**/ecodrive-memory/**</exclude>
        <exclude>**/ecodrive-out/**</exclude>
        <exclude>**/__pycache__/**</exclude>
        <exclude>**/.mypy_cache/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>ecodrive:cli</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
