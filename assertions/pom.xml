<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cfnunit</groupId>
    <artifactId>cfnunit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cfnunit-assertions</artifactId>
  <name>cfnunit-assertions</name>
  <description>AssertJ assertions and matchers for expanded CloudFormation templates.</description>

  <properties>
    <module.name>io.github.cfnunit.assertions</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.cfnunit</groupId>
      <artifactId>cfnunit-lint-rules</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.opentest4j</groupId>
      <artifactId>opentest4j</artifactId>
      <version>1.3.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
  </dependencies>
</project>
