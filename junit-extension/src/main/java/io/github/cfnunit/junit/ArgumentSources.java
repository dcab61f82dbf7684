package io.github.cfnunit.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Tells which parameters of a parameterized test or class its source supplies, since JUnit refuses
 * a parameter that two resolvers claim. That module is optional, so it is reached by reflection.
 */
final class ArgumentSources {
  private static final String PACKAGE = "org.junit.jupiter.params.";
  private static final String ACCESSOR = PACKAGE + "aggregator.ArgumentsAccessor";

  private ArgumentSources() {}

  static boolean supply(ParameterContext parameter, ExtensionContext context) {
    Executable executable = parameter.getDeclaringExecutable();
    if (!takesArguments(executable)) {
      return false;
    }
    // The source has no say after the last aggregator, however many arguments it has.
    for (int i = parameter.getIndex(); i >= 0; i--) {
      if (isAggregator(executable.getParameters()[i])) {
        return i == parameter.getIndex();
      }
    }
    Class<?> owner = executable.getDeclaringClass();
    boolean takesOuterInstance =
        executable instanceof Constructor
            && owner.isMemberClass()
            && !Modifier.isStatic(owner.getModifiers());
    return parameter.getIndex() - (takesOuterInstance ? 1 : 0) < count(context);
  }

  private static boolean takesArguments(Executable executable) {
    if (executable instanceof Constructor) {
      Class<?> type = executable.getDeclaringClass();
      return find("ParameterizedClass", type) != null && !hasParameterFields(type);
    }
    return find("ParameterizedTest", executable) != null
        || injectsArguments(find("BeforeParameterizedClassInvocation", executable))
        || injectsArguments(find("AfterParameterizedClassInvocation", executable));
  }

  private static boolean hasParameterFields(@Nullable Class<?> type) {
    return type != null
        && (Arrays.stream(type.getDeclaredFields())
                .anyMatch(field -> find("Parameter", field) != null)
            || hasParameterFields(type.getSuperclass()));
  }

  private static boolean injectsArguments(@Nullable Annotation lifecycle) {
    try {
      return lifecycle != null
          && (Boolean) lifecycle.annotationType().getMethod("injectArguments").invoke(lifecycle);
    } catch (ReflectiveOperationException notInThisVersion) {
      return true;
    }
  }

  private static boolean isAggregator(Parameter parameter) {
    return parameter.getType().getName().equals(ACCESSOR)
        || find("aggregator.AggregateWith", parameter) != null;
  }

  private static int count(ExtensionContext context) {
    for (String name : List.of("ParameterInfo", "support.ParameterInfo")) {
      try {
        Class<?> type = load(PACKAGE + name);
        Object info = type.getMethod("get", ExtensionContext.class).invoke(null, context);
        if (info != null) {
          return (Integer)
              load(ACCESSOR).getMethod("size").invoke(type.getMethod("getArguments").invoke(info));
        }
      } catch (ReflectiveOperationException notInThisVersion) {
        // The next name, or the rule below, applies.
      }
    }
    // Before JUnit 5.13 all that is known is that a source supplies the first parameter.
    return 1;
  }

  private static @Nullable Annotation find(String name, AnnotatedElement element) {
    try {
      return AnnotationSupport.findAnnotation(
              element, load(PACKAGE + name).asSubclass(Annotation.class))
          .orElse(null);
    } catch (ClassNotFoundException notInThisVersion) {
      return null;
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, true, ExtensionContext.class.getClassLoader());
  }
}
