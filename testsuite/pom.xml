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

  <artifactId>concord-testsuite</artifactId>
  <name>Concord test suite</name>
  <description>Conformance cases, differential runner, fuzzer, shrinker, reports and a JUnit 5 extension.</description>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
    </dependency>
    <!-- Zstandard in pure Java. -->
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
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
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-process</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
