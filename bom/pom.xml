<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not pin the versions of the parent's third-party libraries. -->
  <groupId>org.concordsmt</groupId>
  <artifactId>concord-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Concord BOM</name>
  <description>The versions of all Concord artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-backend-z3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-backend-cvc5</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-backend-bitwuzla</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-backend-yices</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-backend-process</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-javasmt</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-testsuite</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-cluster</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.concordsmt</groupId>
        <artifactId>concord-all</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
