package org.sinrlab.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed at most once, when first needed. */
final class Lazy<T> {
  private final Supplier<T> supplier;
  private @Nullable T value;

  Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  synchronized T get() {
    if (value == null) {
      value = supplier.get();
    }
    return value;
  }
}
