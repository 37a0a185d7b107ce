<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.vkguard</groupId>
    <artifactId>vkguard-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>capture</artifactId>
  <description>Reads and writes command streams.</description>

  <properties>
    <!-- As much stack as `vkguard check` gives its readers, for structs that nest up to the limit. -->
    <argLine>-Xss16m -XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.vkguard</groupId>
      <artifactId>validation-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>at.yawk.lz4</groupId>
      <artifactId>lz4-java</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vkguard</groupId>
      <artifactId>validation-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  <!-- The fuzzer runs the rules too, since they read what the readers lay out. -->
    <dependency>
      <groupId>dev.vkguard</groupId>
      <artifactId>validation-rules</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.28.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
