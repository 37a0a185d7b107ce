<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.vkguard</groupId>
    <artifactId>vkguard-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>capture</artifactId>
  <description>Reads command streams.</description>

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
  </dependencies>
</project>
