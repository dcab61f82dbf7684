<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cfnunit</groupId>
    <artifactId>cfnunit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cfnunit-packer</artifactId>
  <name>cfnunit-packer</name>
  <description>A step of the build that makes the runnable jar start faster. Not for users.</description>

  <properties>
    <module.name>io.github.cfnunit.packer</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.8</version>
    </dependency>
  </dependencies>
</project>
