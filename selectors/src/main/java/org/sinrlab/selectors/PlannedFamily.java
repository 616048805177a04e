package org.sinrlab.selectors;

import java.util.function.Supplier;

/** A family whose length is known before the work of building it is done. */
record PlannedFamily(long length, Supplier<StronglySelectiveFamily> builder) {
  static PlannedFamily of(StronglySelectiveFamily family) {
    return new PlannedFamily(family.length(), () -> family);
  }

  StronglySelectiveFamily build() {
    return builder.get();
  }
}
