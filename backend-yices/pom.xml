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

  <artifactId>concord-backend-yices</artifactId>
  <name>Concord Yices backend</name>
  <description>Yices 2 with its native libraries, which are under the GPL.</description>

  <licenses>
    <license>
      <name>GPL-3.0-or-later</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.txt</url>
      <comments>The jar holds Yices. Concord's own classes in it are under Apache-2.0.</comments>
    </license>
  </licenses>

  <properties>
    <solver.licenses>licenses/*</solver.licenses>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concordsmt</groupId>
      <artifactId>concord-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.ksmt</groupId>
      <artifactId>ksmt-yices-core</artifactId>
      <version>${yices.version}</version>
      <!-- Of this jar only the binding com.sri.yices is used, which needs nothing else. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The folder has no legal package name, so that the module path does not hide it from core. -->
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
              <includes>lib/**</includes>
              <outputDirectory>${project.build.outputDirectory}/org/concordsmt/yices/native-libraries</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>io.ksmt</groupId>
                  <artifactId>ksmt-yices-native-linux-x64</artifactId>
                  <version>${yices.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>io.ksmt</groupId>
                  <artifactId>ksmt-yices-native-mac-arm</artifactId>
                  <version>${yices.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>io.ksmt</groupId>
                  <artifactId>ksmt-yices-native-windows-x64</artifactId>
                  <version>${yices.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
