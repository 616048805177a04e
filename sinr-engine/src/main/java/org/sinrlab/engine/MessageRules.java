package org.sinrlab.engine;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;

/** Refuses messages through which a sender and its receivers would plainly share memory. */
final class MessageRules {
  private final Set<Class<?>> accepted = new HashSet<>();
  private @Nullable Class<?> latest;

  void check(Message message) {
    Class<?> type = message.getClass();
    if (type.equals(latest)) {
      return;
    }
    latest = type;
    if (type == Feedback.class) {
      throw new IllegalStateException("feedback comes from a radio, and cannot be transmitted");
    }
    if (!accepted.add(type)) {
      return;
    }
    for (; type != null && type != Enum.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (!Modifier.isStatic(modifiers)
            && (!Modifier.isFinal(modifiers) || field.getType().isArray())) {
          throw new IllegalStateException(
              "a message must be immutable, but the field "
                  + field.getName()
                  + " of "
                  + type.getName()
                  + " is not");
        }
      }
    }
  }
}
