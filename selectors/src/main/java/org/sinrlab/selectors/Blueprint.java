package org.sinrlab.selectors;

import java.util.function.Supplier;

/** A family whose length is known before the work of building it is done. */
record Blueprint(long length, Supplier<StronglySelectiveFamily> builder) {
  static Blueprint of(StronglySelectiveFamily family) {
    return new Blueprint(family.length(), () -> family);
  }

  StronglySelectiveFamily build() {
    return builder.get();
  }
}
