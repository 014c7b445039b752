<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vsrlkh</groupId>
    <artifactId>vsrlkh-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vsrlkh-solver</artifactId>
  <description>The solver as a library, with no runtime dependencies.</description>

  <properties>
    <tsplib.folder>${project.build.testOutputDirectory}/tsplib</tsplib.folder>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
