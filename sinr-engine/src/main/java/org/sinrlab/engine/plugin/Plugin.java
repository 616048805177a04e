package org.sinrlab.engine.plugin;

import java.util.List;
import java.util.ServiceLoader;

/**
 * Something that is found by {@link ServiceLoader} and chosen by name. It needs a public
 * constructor without arguments, and keeps no state: one instance serves every thread.
 */
public interface Plugin {
  /**
   * Returns the name by which users choose it, unique within its kind but for built-in ones, which
   * it hides.
   */
  String name();

  /** Returns one line that says what it is. */
  default String description() {
    return getClass().getName();
  }

  /** Returns the parameters that users may set. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
