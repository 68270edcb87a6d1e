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

  <artifactId>concord-cluster</artifactId>
  <name>Concord cluster</name>
  <description>Differential and fuzzing campaigns on Apache Spark.</description>

  <properties>
    <!-- What spark-submit opens for Spark. -->
    <test.jvm.extra>
      --add-opens=java.base/java.lang=ALL-UNNAMED
      --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
      --add-opens=java.base/java.lang.reflect=ALL-UNNAMED
      --add-opens=java.base/java.io=ALL-UNNAMED
      --add-opens=java.base/java.net=ALL-UNNAMED
      --add-opens=java.base/java.nio=ALL-UNNAMED
      --add-opens=java.base/java.util=ALL-UNNAMED
      --add-opens=java.base/java.util.concurrent=ALL-UNNAMED
      --add-opens=java.base/java.util.concurrent.atomic=ALL-UNNAMED
      --add-opens=java.base/jdk.internal.ref=ALL-UNNAMED
      --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
      --add-opens=java.base/sun.nio.cs=ALL-UNNAMED
    </test.jvm.extra>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-testsuite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <scope>provided</scope>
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
  </dependencies>
</project>
