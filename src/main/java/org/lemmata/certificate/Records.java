package org.lemmata.certificate;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the records that a certificate is made of, so that a new rule needs no code here.
 */
final class Records {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return Shape.of(type);
        }
      };

  private Records() {}

  /** For a record, its components; for a sealed interface, its records by name. */
  record Shape(
      List<RecordComponent> components,
      @Nullable Constructor<?> constructor,
      Map<String, Class<?>> kinds) {
    private static Shape of(Class<?> type) {
      if (!type.isRecord()) {
        Map<String, Class<?>> kinds = new HashMap<>();
        for (Class<?> kind : type.getPermittedSubclasses()) {
          kinds.putAll(kind.isRecord() ? Map.of(kind.getSimpleName(), kind) : shape(kind).kinds());
        }
        return new Shape(List.of(), null, kinds);
      }
      List<RecordComponent> components = List.of(type.getRecordComponents());
      try {
        Class<?>[] types =
            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        return new Shape(components, type.getConstructor(types), Map.of());
      } catch (NoSuchMethodException hidden) {
        throw new IllegalStateException(hidden);
      }
    }
  }

  static Shape shape(Class<?> type) {
    return SHAPES.get(type);
  }

  /** Whether it is one of several kinds, and so is written with its name. */
  static boolean isNamed(Class<?> type) {
    return type.getInterfaces().length > 0;
  }

  static List<@Nullable Object> parts(Record value) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (isNamed(value.getClass())) {
      parts.add(value.getClass().getSimpleName());
    }
    try {
      for (RecordComponent component : shape(value.getClass()).components()) {
        parts.add(component.getAccessor().invoke(value));
      }
    } catch (ReflectiveOperationException hidden) {
      throw new IllegalStateException(hidden);
    }
    return parts;
  }
}
