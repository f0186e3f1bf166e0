<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loopwright</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.loopwright.app</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Loopwright Application</name>

  <build>
    <!-- The Examples and Help menus show the repository's own files. -->
    <resources>
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
      <resource>
        <directory>${root}/docs</directory>
        <targetPath>docs</targetPath>
      </resource>
    </resources>
  </build>
</project>
