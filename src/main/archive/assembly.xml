<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats><format>zip</format></formats>

  <files>
    <file>
      <source>src/main/launcher/lemmata</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/launcher/lemmata.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>proofs/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>src/main/archive</directory>
      <outputDirectory/>
      <excludes><exclude>assembly.xml</exclude></excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The jars stay whole and apart, so that a user can replace one, as the LGPL asks. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
    </dependencySet>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>COPYING*</include>
          <include>LICENSE*</include>
          <include>about.html</include>
          <include>*/LICENSE*</include>
          <include>*/licence.txt</include>
          <include>META-INF/*LICENSE*</include>
          <include>META-INF/*NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
