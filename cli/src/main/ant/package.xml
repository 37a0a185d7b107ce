<?xml version="1.0" encoding="UTF-8"?>
<!-- The packaging steps for which Maven has no plugin: the C shim, and the jar that holds it. -->
<project name="vkguard">
  <property environment="env"/>
  <property name="env.CC" value="cc"/>
  <property name="shim.name" value="libVkLayer_vkguard.so"/>
  <property name="shim.folder" location="${project.build.directory}/shim"/>

  <target name="find-compiler">
    <condition property="can.compile">
      <and>
        <os name="Linux"/>
        <available file="${java.home}/include/jni.h"/>
        <or>
          <available file="${env.CC}" type="file"/>
          <available file="${env.CC}" filepath="${env.PATH}" type="file"/>
        </or>
      </and>
    </condition>
    <delete dir="${shim.folder}"/>
    <delete file="${project.build.directory}/${shim.name}"/>
    <mkdir dir="${shim.folder}"/>
  </target>

  <!-- Without a working compiler the jar has no shim, and `vkguard run` says so. -->
  <target name="shim" depends="find-compiler" if="can.compile">
    <apply executable="${env.CC}" parallel="true" failonerror="false" failifexecutionfails="false">
      <!-- A JVM cannot be unloaded, so the library that points into it must stay too. -->
      <arg line="-std=gnu11 -O2 -Wall -Wextra -shared -fPIC -fvisibility=hidden -pthread -Wl,-z,nodelete"/>
      <arg value="-I${java.home}/include"/>
      <arg value="-I${java.home}/include/linux"/>
      <arg value="-o"/>
      <arg value="${shim.folder}/${shim.name}"/>
      <srcfile/>
      <arg value="-ldl"/>
      <fileset dir="${basedir}/src/main/c" includes="*.c"/>
    </apply>
  </target>

  <!-- Libraries with native code go into a folder where only vkguard's own class loader looks. -->
  <target name="jar" depends="shim">
    <patternset id="contents" excludes="**/module-info.class,META-INF/MANIFEST.MF,META-INF/INDEX.LIST,META-INF/maven/**"/>
    <property name="hidden" value="META-INF/vkguard"/>
    <property name="unfinished" location="${project.build.directory}/vkguard.jar.part"/>
    <delete file="${unfinished}"/>
    <zip destfile="${unfinished}" duplicate="preserve" filesonly="true">
      <zipfileset src="${project.build.directory}/shaded.jar" includes="META-INF/MANIFEST.MF"/>
      <zipfileset dir="${basedir}/.." includes="LICENSE,NOTICE" prefix="META-INF"/>
      <zipfileset src="${project.build.directory}/shaded.jar"/>
      <zipfileset dir="${shim.folder}" prefix="dev/vkguard/cli/run/${os.arch}"/>
      <zipfileset src="${org.lwjgl:lwjgl:jar}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl-vulkan:jar}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-linux}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-linux-arm64}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-windows}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-windows-arm64}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-macos}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${org.lwjgl:lwjgl:jar:natives-macos-arm64}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
      <zipfileset src="${com.github.luben:zstd-jni:jar}" prefix="${hidden}"><patternset refid="contents"/></zipfileset>
    </zip>
    <!-- A JVM that is running from the old jar keeps it. -->
    <move file="${unfinished}" tofile="${project.build.directory}/vkguard.jar"/>
    <!-- Beside the jar, the layer also works without `vkguard run`. -->
    <copy todir="${project.build.directory}" overwrite="true">
      <fileset dir="${shim.folder}"/>
      <fileset file="${project.build.outputDirectory}/dev/vkguard/cli/run/VkLayer_vkguard.json"/>
    </copy>
  </target>
</project>
