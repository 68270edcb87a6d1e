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

  <artifactId>concord-backend-bitwuzla</artifactId>
  <name>Concord Bitwuzla backend</name>
  <description>Bitwuzla with its native libraries.</description>

  <properties>
    <solver.licenses>licenses/*</solver.licenses>
    <natives.directory>${project.build.outputDirectory}/org/concordsmt/bitwuzla/native</natives.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>javasmt-solver-bitwuzla</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        Bitwuzla is published as bare libraries, which no class path can hold. They go into this
        jar, and the backend loads them.
      -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-bitwuzla</artifactId>
                  <version>${bitwuzla.version}</version>
                  <classifier>libbitwuzlaj-x64</classifier>
                  <type>so</type>
                  <outputDirectory>${natives.directory}/linux-x86_64</outputDirectory>
                  <destFileName>libbitwuzlaj.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-bitwuzla</artifactId>
                  <version>${bitwuzla.version}</version>
                  <classifier>libbitwuzlaj-arm64</classifier>
                  <type>so</type>
                  <outputDirectory>${natives.directory}/linux-aarch64</outputDirectory>
                  <destFileName>libbitwuzlaj.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-bitwuzla</artifactId>
                  <version>${bitwuzla.version}</version>
                  <classifier>libbitwuzlaj-x64</classifier>
                  <type>dll</type>
                  <outputDirectory>${natives.directory}/windows-x86_64</outputDirectory>
                  <destFileName>bitwuzlaj.dll</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
