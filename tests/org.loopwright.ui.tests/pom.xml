<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.loopwright</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.loopwright.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <!-- Tycho's own UI harness needs the whole IDE, so the tests start the product's workbench themselves. -->
          <product>org.loopwright.app.product</product>
          <bundleStartLevel>
            <bundle>
              <id>org.eclipse.equinox.event</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
