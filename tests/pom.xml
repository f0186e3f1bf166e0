<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loopwright</groupId>
    <artifactId>loopwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.loopwright.ui.tests</module>
    <module>org.loopwright.architecture.tests</module>
    <module>org.loopwright.algebra.tests</module>
    <module>org.loopwright.analysis.tests</module>
    <module>org.loopwright.cli.tests</module>
    <module>org.loopwright.example</module>
    <module>org.loopwright.editor.tests</module>
    <module>org.loopwright.io.figures.tests</module>
    <module>org.loopwright.io.tests</module>
    <module>org.loopwright.model.tests</module>
    <module>org.loopwright.notation.tests</module>
    <module>org.loopwright.reduction.tests</module>
    <module>org.loopwright.views.tests</module>
    <module>org.loopwright.analysis.frequency.tests</module>
    <module>org.loopwright.io.report.tests</module>
    <module>org.loopwright.analysis.stability.tests</module>
    <module>org.loopwright.analysis.time.tests</module>
    <module>org.loopwright.analysis.statespace.tests</module>
    <module>org.loopwright.io.foreign.tests</module>
    <module>org.loopwright.analysis.design.tests</module>
    <module>org.loopwright.analysis.nonlinear.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Tests see every plug-in of the product, as its extensions are found at run time. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.loopwright.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-XX:+UseSerialGC -Xmx2g</argLine>
          <forkedProcessTimeoutInSeconds>1000</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <loopwright.root>${root}</loopwright.root>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
