package io.github.cfnunit.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;

/**
 * Tells which parameters of a {@code @ParameterizedTest} its source supplies, since JUnit refuses a
 * parameter that two resolvers claim. That module is optional, so it is reached by reflection.
 */
final class ArgumentSources {
  private static final String PACKAGE = "org.junit.jupiter.params.";

  private ArgumentSources() {}

  static boolean supply(ParameterContext parameter, ExtensionContext context) {
    if (!isParameterized(parameter.getDeclaringExecutable(), new HashSet<>())) {
      return false;
    }
    ClassLoader loader = ExtensionContext.class.getClassLoader();
    for (String name : List.of("ParameterInfo", "support.ParameterInfo")) {
      try {
        Class<?> type = Class.forName(PACKAGE + name, true, loader);
        Object info = type.getMethod("get", ExtensionContext.class).invoke(null, context);
        if (info != null) {
          Object size =
              Class.forName(PACKAGE + "aggregator.ArgumentsAccessor", true, loader)
                  .getMethod("size")
                  .invoke(type.getMethod("getArguments").invoke(info));
          return parameter.getIndex() < (Integer) size;
        }
      } catch (ReflectiveOperationException notInThisVersion) {
        // The next name, or the rule below, applies.
      }
    }
    // Before JUnit 5.13 all that is known is that a source supplies the first parameter.
    return parameter.getIndex() == 0;
  }

  private static boolean isParameterized(AnnotatedElement element, Set<Class<?>> seen) {
    for (Annotation annotation : element.getAnnotations()) {
      Class<?> type = annotation.annotationType();
      if (type.getName().equals(PACKAGE + "ParameterizedTest")
          || (seen.add(type) && isParameterized(type, seen))) {
        return true;
      }
    }
    return false;
  }
}
