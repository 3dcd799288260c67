<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kata</groupId>
    <artifactId>kata</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>kata-cli</artifactId>
  <description>The kata command.</description>

  <properties>
    <!-- The unpacked release: bin/, lib/ and catalogue/. Integration tests run it. -->
    <release.dir>${project.build.directory}/kata</release.dir>
    <checkout.dir>${project.basedir}/..</checkout.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kata</groupId>
      <artifactId>kata-graders</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.fusesource.jansi</groupId>
      <artifactId>jansi</artifactId>
      <version>2.4.3</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-reader</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- Commons CSV's class files name these annotations, and -Xlint:all wants to find them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.10.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>

    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${release.dir}/lib</outputDirectory>
          <archive>
            <compress>false</compress>
            <manifest>
              <mainClass>kata.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>$${artifact.artifactId}.$${artifact.extension}</customClasspathLayout>
            </manifest>
            <manifestEntries>
              <!-- Jansi, JLine and SQLite load native code, which JDK 24 and later otherwise warn about. -->
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${release.dir}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
          <execution>
            <id>licences</id>
            <phase>package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${release.dir}/licenses</outputDirectory>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>dev.kata</excludeGroupIds>
              <includes>**/*LICENSE*,**/*NOTICE*</includes>
              <excludes>**/*.class</excludes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>catalogue</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-cp</argument>
                <argument>${release.dir}/lib/kata-cli.jar</argument>
                <argument>kata.cli.pack.PackBuilder</argument>
                <argument>${checkout.dir}</argument>
                <argument>${project.build.directory}/grader-lint</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>release</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="name" value="kata-${project.version}"/>
                <property name="archive" value="${project.build.directory}/release/${name}"/>
                <copy todir="${release.dir}">
                  <fileset dir="${project.basedir}/src/release"/>
                  <fileset dir="${project.basedir}/.." includes="LICENSE,README.md,docs/**"/>
                </copy>
                <chmod file="${release.dir}/bin/kata" perm="755"/>
                <delete dir="${project.build.directory}/release"/>
                <mkdir dir="${project.build.directory}/release"/>
                <zip destfile="${archive}.zip" level="1">
                  <zipfileset dir="${release.dir}" prefix="${name}" excludes="bin/kata,startup/**"/>
                  <zipfileset dir="${release.dir}" prefix="${name}" includes="bin/kata" filemode="755"/>
                </zip>
                <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${release.dir}" prefix="${name}" excludes="bin/kata,startup/**"/>
                  <tarfileset dir="${release.dir}" prefix="${name}" includes="bin/kata" filemode="755"/>
                </tar>
                <checksum algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}">
                  <fileset dir="${project.build.directory}/release" includes="*.zip,*.tar.gz"/>
                </checksum>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED</argLine>
          <environmentVariables>
            <!-- The tests use folders with accents. -->
            <LC_ALL>C.UTF-8</LC_ALL>
            <SE_OFFLINE>true</SE_OFFLINE>
            <SE_AVOID_STATS>true</SE_AVOID_STATS>
          </environmentVariables>
          <systemPropertyVariables>
            <kata.release>${release.dir}</kata.release>
            <kata.checkout>${checkout.dir}</kata.checkout>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>kata-cli</finalName>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- Error Prone on the katas' graders, against their references' classes. The output is not used. -->
              <execution>
                <id>lint-graders</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${checkout.dir}/graders</root>
                  </compileSourceRoots>
                  <testIncludes>
                    <include>*/*Grader.java</include>
                  </testIncludes>
                  <outputDirectory>${project.build.directory}/grader-lint/linted</outputDirectory>
                  <compilerArgs combine.children="append">
                    <arg>-classpath</arg>
                    <arg>${project.build.directory}/grader-lint${path.separator}${release.dir}/lib/kata-graders.jar</arg>
                    <!-- Graders misuse APIs on purpose, which is what most of Error Prone's mere warnings are about. -->
                    <arg>-nowarn</arg>
                    <arg>${errorprone} -XepDisableAllWarnings -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=kata</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Run by cli/scripts/benchmark. -->
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmark-class-path</id>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/benchmark/class-path</outputFile>
                  <outputDirectory>${project.build.directory}/benchmark</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.junit.platform</groupId>
                      <artifactId>junit-platform-console-standalone</artifactId>
                      <version>${junit.version}</version>
                      <destFileName>junit-console.jar</destFileName>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
