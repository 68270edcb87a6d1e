package org.concordsmt.process.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.concordsmt.api.Formula;
import org.concordsmt.api.SolverException;
import org.concordsmt.spi.Request;

/** Takes apart and rebuilds the public records of the API and the SPI, and no other classes. */
final class PlainTypes {
  private static final Set<String> PACKAGES =
      Set.of(Formula.class.getPackageName(), Request.class.getPackageName());

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          List<Method> accessors = new ArrayList<>();
          List<Class<?>> parameters = new ArrayList<>();
          for (RecordComponent component : type.getRecordComponents()) {
            accessors.add(component.getAccessor());
            parameters.add(component.getType());
          }
          try {
            return new Shape(accessors, type.getConstructor(parameters.toArray(new Class<?>[0])));
          } catch (NoSuchMethodException e) {
            throw refusal(type.getName(), e);
          }
        }
      };

  private record Shape(List<Method> accessors, Constructor<?> constructor) {}

  private PlainTypes() {}

  /** Returns the type if it may travel. */
  static Class<?> check(Class<?> type) {
    if (!PACKAGES.contains(type.getPackageName())
        || !Modifier.isPublic(type.getModifiers())
        || !(type.isRecord() || type.isEnum())) {
      throw refusal(
          type.getName(),
          new IllegalArgumentException(
              "not a public record or enum of " + new TreeSet<>(PACKAGES)));
    }
    return type;
  }

  /** Finds a type that may travel, without running the code of one that may not. */
  static Class<?> load(String name) {
    try {
      return check(Class.forName(name, false, Request.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      throw refusal(name, e);
    }
  }

  static List<Object> components(Record record) {
    List<Object> components = new ArrayList<>();
    try {
      for (Method accessor : SHAPES.get(check(record.getClass())).accessors()) {
        components.add(Objects.requireNonNull(accessor.invoke(record), accessor.getName()));
      }
    } catch (ReflectiveOperationException e) {
      throw refusal(record.getClass().getName(), e);
    }
    return components;
  }

  static Object build(Class<?> type, List<Object> components) {
    try {
      return SHAPES.get(type).constructor().newInstance(components.toArray());
    } catch (InvocationTargetException e) {
      throw refusal(type.getName(), Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException e) {
      throw refusal(type.getName(), e);
    }
  }

  static SolverException refusal(String typeName, Throwable cause) {
    return new SolverException(
        "a " + typeName + " cannot travel to or from a worker: " + cause.getMessage(), cause);
  }
}
