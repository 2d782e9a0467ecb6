package io.ulam.compatible;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The signatures of {@code io.ulam.api}. {@code ArchitectureTest} sees to it that none is a
 * constructor, so no program can extend a class.
 */
class InterfaceTest {
  @Test
  void everySignatureIsKept() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (String file : Path.of("target/classes/io/ulam/api").toFile().list()) {
      Class<?> type =
          Class.forName(
              "io.ulam.api." + file.replace(".class", ""), false, getClass().getClassLoader());
      if (isPublic(type)) {
        describe(type, lines);
      }
    }
    Baseline.hold(
        "api",
        lines.stream()
            .map(line -> line.replaceAll("io\\.ulam\\.api\\.|java\\.(lang|util)\\.", ""))
            .toList());
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static void describe(Class<?> type, List<String> lines) {
    String name = type.getName() + ": ";
    lines.add(name + (type.isInterface() ? "interface" : "class"));
    supertypes(type).forEach(each -> lines.add(name + "is a " + each.getTypeName()));
    for (Field field : type.getFields()) {
      lines.add(
          name
              + kind(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    // Inherited ones too, so that a method may move to a superclass.
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    !method.isSynthetic()
                        && method.getDeclaringClass().getPackage().equals(type.getPackage()))
            .toList();
    methods.forEach(method -> lines.add(name + signature(method)));
    if (type.isInterface() && !type.isSealed()) {
      // One line for them all, as one more would break each program that implements it.
      lines.add(
          name
              + "asks for "
              + methods.stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(InterfaceTest::signature)
                  .sorted()
                  .toList());
    }
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(each -> each != Object.class)
        .flatMap(
            each ->
                type.isEnum() || type.isRecord()
                    ? Stream.of(each)
                    : Stream.concat(Stream.of(each), supertypes(each)))
        .filter(InterfaceTest::isPublic);
  }

  private static String signature(Method method) {
    return "%s%s %s(%s%s)%s"
        .formatted(
            kind(method.getModifiers()),
            method.getGenericReturnType().getTypeName(),
            method.getName(),
            names(method.getGenericParameterTypes()),
            method.isVarArgs() ? "..." : "",
            method.getExceptionTypes().length == 0
                ? ""
                : " throws " + names(method.getGenericExceptionTypes()));
  }

  private static String kind(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
