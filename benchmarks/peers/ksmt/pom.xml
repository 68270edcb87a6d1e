<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.concordsmt</groupId>
  <artifactId>concord-peer-ksmt</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>The class path of KSMT in the benchmark. Its solver classes clash with Concord's.</description>

  <dependencies>
    <dependency>
      <groupId>io.ksmt</groupId>
      <artifactId>ksmt-core</artifactId>
      <version>0.5.23</version>
    </dependency>
    <dependency>
      <groupId>io.ksmt</groupId>
      <artifactId>ksmt-z3</artifactId>
      <version>0.5.23</version>
    </dependency>
    <dependency>
      <groupId>io.ksmt</groupId>
      <artifactId>ksmt-cvc5</artifactId>
      <version>0.5.23</version>
    </dependency>
    <dependency>
      <groupId>io.ksmt</groupId>
      <artifactId>ksmt-bitwuzla</artifactId>
      <version>0.5.23</version>
    </dependency>
  </dependencies>
</project>
