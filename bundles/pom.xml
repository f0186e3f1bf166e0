<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loopwright</groupId>
    <artifactId>loopwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.loopwright.algebra</module>
    <module>org.loopwright.analysis</module>
    <module>org.loopwright.app</module>
    <module>org.loopwright.cli</module>
    <module>org.loopwright.editor</module>
    <module>org.loopwright.gef.compat</module>
    <module>org.loopwright.io.figures</module>
    <module>org.loopwright.io</module>
    <module>org.loopwright.model</module>
    <module>org.loopwright.notation</module>
    <module>org.loopwright.reduction</module>
    <module>org.loopwright.views</module>
    <module>org.loopwright.analysis.frequency</module>
    <module>org.loopwright.io.report</module>
    <module>org.loopwright.analysis.stability</module>
    <module>org.loopwright.analysis.time</module>
    <module>org.loopwright.analysis.statespace</module>
    <module>org.loopwright.io.foreign</module>
    <module>org.loopwright.analysis.design</module>
    <module>org.loopwright.analysis.nonlinear</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${root}/releng/lint/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
