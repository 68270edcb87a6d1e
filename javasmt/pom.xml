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

  <artifactId>concord-javasmt</artifactId>
  <name>Concord JavaSMT bridge</name>
  <description>The bridge to JavaSMT, in both directions.</description>

  <properties>
    <opensmt.version>2.6.0-g2f72cc0e</opensmt.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <!-- Brings SMTInterpol and Princess, and none of JavaSMT's native solvers. -->
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>java-smt</artifactId>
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
      <artifactId>concord-backend-yices</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-backend-bitwuzla</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>javasmt-solver-opensmt</artifactId>
      <version>${opensmt.version}</version>
      <classifier>opensmt</classifier>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- OpenSMT's libraries, for the tests, under the names by which they are loaded. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-opensmt</artifactId>
                  <version>${opensmt.version}</version>
                  <type>so</type>
                  <classifier>libopensmt</classifier>
                  <destFileName>libopensmt.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-opensmt</artifactId>
                  <version>${opensmt.version}</version>
                  <type>so</type>
                  <classifier>libopensmtjava</classifier>
                  <destFileName>libopensmtjava.so</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/opensmt</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <LD_LIBRARY_PATH>${project.build.directory}/opensmt</LD_LIBRARY_PATH>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
