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

  <artifactId>concord-cli</artifactId>
  <name>Concord command line</name>
  <description>The concord command.</description>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-z3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-cvc5</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-bitwuzla</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-process</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-javasmt</artifactId>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-testsuite</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The launcher puts all of lib/ on the class path, so no jar of an earlier build may stay. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>remove-distribution</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}/concord</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/dist/assembly.xml</descriptor>
              </descriptors>
              <finalName>concord</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
