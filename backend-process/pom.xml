<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concordsmt</groupId>
    <artifactId>concord-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>concord-backend-process</artifactId>
  <name>Concord process backend</name>
  <description>Any SMT-LIB executable as a solver, and solvers isolated in a worker process.</description>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-z3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-cvc5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-bitwuzla</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
