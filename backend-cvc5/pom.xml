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

  <artifactId>concord-backend-cvc5</artifactId>
  <name>Concord cvc5 backend</name>
  <description>cvc5 with its native libraries.</description>

  <properties>
    <solver.licenses>licenses/*</solver.licenses>
    <natives.directory>${project.build.outputDirectory}/org/concordsmt/cvc5/native</natives.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.cvc5</groupId>
      <artifactId>cvc5</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        The binding and its five native jars all derive the automatic module name "cvc5", so they
        cannot share a module path. The libraries go into this jar instead, and the backend loads them.
      -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.github.cvc5</groupId>
                  <artifactId>cvc5</artifactId>
                  <version>${cvc5.version}</version>
                  <classifier>linux-x86_64</classifier>
                  <includes>cvc5-libs/**/*cvc5jni.*</includes>
                  <outputDirectory>${natives.directory}/linux-x86_64</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>io.github.cvc5</groupId>
                  <artifactId>cvc5</artifactId>
                  <version>${cvc5.version}</version>
                  <classifier>linux-aarch_64</classifier>
                  <includes>cvc5-libs/**/*cvc5jni.*</includes>
                  <outputDirectory>${natives.directory}/linux-aarch64</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>io.github.cvc5</groupId>
                  <artifactId>cvc5</artifactId>
                  <version>${cvc5.version}</version>
                  <classifier>osx-x86_64</classifier>
                  <includes>cvc5-libs/**/*cvc5jni.*</includes>
                  <outputDirectory>${natives.directory}/macos-x86_64</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>io.github.cvc5</groupId>
                  <artifactId>cvc5</artifactId>
                  <version>${cvc5.version}</version>
                  <classifier>osx-aarch_64</classifier>
                  <includes>cvc5-libs/**/*cvc5jni.*</includes>
                  <outputDirectory>${natives.directory}/macos-aarch64</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>io.github.cvc5</groupId>
                  <artifactId>cvc5</artifactId>
                  <version>${cvc5.version}</version>
                  <classifier>windows-x86_64</classifier>
                  <includes>cvc5-libs/**/*cvc5jni.*</includes>
                  <outputDirectory>${natives.directory}/windows-x86_64</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
