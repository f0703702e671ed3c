<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.folga</groupId>
    <artifactId>org.folga.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.folga.acceptance</artifactId>

  <description>Tests that start the built product. They come last in the build.</description>

  <properties>
    <!-- releng/release-check runs these, which need a further build. -->
    <excludedGroups>release</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>test</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The product does not exist before the phase "package". -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
        <configuration>
          <!-- Three classes at a time: a test spends much of its time waiting for the product. -->
          <forkCount>3</forkCount>
          <environmentVariables>
            <FOLGA_CLASS_ARCHIVE>${project.basedir}/../product/target/classes-archive</FOLGA_CLASS_ARCHIVE>
            <!-- Java takes the encoding of arguments and file names from the locale. -->
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <folga.root>${project.basedir}/../..</folga.root>
            <folga.product>${project.basedir}/../product/target/products/org.folga/${host.os}/${host.ws}/${host.arch}/${host.folder}</folga.product>
            <folga.maven>${maven.home}/bin/mvn</folga.maven>
            <folga.home>${project.build.directory}/home</folga.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
