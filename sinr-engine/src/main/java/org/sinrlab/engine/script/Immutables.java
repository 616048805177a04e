package org.sinrlab.engine.script;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Envelope;

/** Recognises objects that cannot change, by their class. In doubt, it says that they can. */
final class Immutables {
  private static final ClassValue<Boolean> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isFixed(type, new HashSet<>());
        }
      };

  private Immutables() {}

  static boolean isDeeplyImmutable(@Nullable Object value) {
    if (value instanceof Envelope envelope) {
      return isDeeplyImmutable(envelope.content());
    }
    return value != null && BY_CLASS.get(value.getClass());
  }

  private static boolean isFixed(Class<?> type, Set<Class<?>> seen) {
    if (type == String.class || Enum.class.isAssignableFrom(type) || !seen.add(type)) {
      return true;
    }
    for (Class<?> part = type; part != null; part = part.getSuperclass()) {
      for (Field field : part.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !isFixed(field, seen)) {
          return false;
        }
      }
    }
    return !type.isArray();
  }

  private static boolean isFixed(Field field, Set<Class<?>> seen) {
    Class<?> type = field.getType();
    return Modifier.isFinal(field.getModifiers())
        && (type.isPrimitive()
            || type.isEnum()
            || (Modifier.isFinal(type.getModifiers()) && isFixed(type, seen)));
  }
}
