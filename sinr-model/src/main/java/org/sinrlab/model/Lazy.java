package org.sinrlab.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed at most once, when first needed. */
final class Lazy<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    if (value == null) {
      value = supplier.get();
    }
    return value;
  }
}
