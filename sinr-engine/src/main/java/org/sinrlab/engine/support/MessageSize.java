package org.sinrlab.engine.support;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/** Measures a run's largest message in bits, without the cost of marking where each part ends. */
public final class MessageSize implements Metric.Meter {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(part -> Stream.of(part.getDeclaredFields()))
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .filter(field -> !field.getName().startsWith("this$"))
              .toList();
        }
      };

  private double peak;
  private @Nullable Message latest;

  /** Creates a meter for one run. */
  public MessageSize() {}

  @Override
  @SuppressWarnings("ReferenceEquality") // Only to save measuring one object again and again.
  public void onRound(Round round) {
    for (Round.Transmission sent : round.transmissions()) {
      if (sent.message() != latest) {
        latest = sent.message();
        peak = Math.max(peak, bits(sent.message()));
      }
    }
  }

  @Override
  public double read(Result result) {
    return peak;
  }

  /**
   * Returns the sum over all values in a message: a whole number's binary digits and sign, 64 for a
   * double, 8 for each byte of text, and what it takes to tell an enum's constants apart. An object
   * that is reached twice counts once. It is NaN if Java does not let a part be read.
   */
  static double bits(Message message) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> open = new ArrayDeque<>(List.of(message));
    double bits = 0;
    while (!open.isEmpty()) {
      Object value = open.pop();
      long own = plainBits(value);
      if (own >= 0) {
        bits += (double) own;
      } else if (seen.add(value)) {
        try {
          parts(value).filter(Objects::nonNull).forEach(open::push);
        } catch (InaccessibleObjectException e) {
          return Double.NaN;
        }
      }
    }
    return bits;
  }

  /** Returns -1 for a value that has parts. */
  private static long plainBits(Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return digits(BigInteger.valueOf(((Number) value).longValue()));
    } else if (value instanceof BigInteger whole) {
      return digits(whole);
    } else if (value instanceof Boolean) {
      return 1;
    } else if (value instanceof Double || value instanceof Float) {
      return value instanceof Double ? Double.SIZE : Float.SIZE;
    } else if (value instanceof Point) {
      return 2L * Double.SIZE;
    } else if (value instanceof CharSequence || value instanceof Character) {
      return (long) Byte.SIZE * value.toString().getBytes(StandardCharsets.UTF_8).length;
    } else if (value instanceof Enum<?> constant) {
      int others = constant.getDeclaringClass().getEnumConstants().length - 1;
      return (long) Integer.SIZE - Integer.numberOfLeadingZeros(others);
    }
    return value instanceof BitSet set ? set.length() : -1;
  }

  private static long digits(BigInteger whole) {
    return Math.max(1, whole.abs().bitLength()) + (whole.signum() < 0 ? 1L : 0L);
  }

  private static Stream<?> parts(Object value) {
    if (value instanceof Collection<?> all) {
      return all.stream();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Stream.of(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> maybe) {
      return maybe.stream();
    } else if (value instanceof OptionalLong maybe) {
      return maybe.stream().boxed();
    } else if (value instanceof OptionalInt maybe) {
      return maybe.stream().boxed();
    } else if (value instanceof OptionalDouble maybe) {
      return maybe.stream().boxed();
    } else if (value instanceof BigDecimal number) {
      return Stream.of(number.unscaledValue(), number.scale());
    } else if (value instanceof Station station) {
      return Stream.of(station.id(), station.position());
    } else if (value instanceof Box box) {
      return Stream.of(box.column(), box.row());
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(k -> Array.get(value, k));
    }
    return FIELDS.get(value.getClass()).stream().flatMap(field -> read(field, value));
  }

  private static Stream<Object> read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return Stream.ofNullable(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
