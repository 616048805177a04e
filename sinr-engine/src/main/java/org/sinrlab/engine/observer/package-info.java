/** Watching a run from outside: observers, invariants and the trace. */
@NullMarked
package org.sinrlab.engine.observer;

import org.jspecify.annotations.NullMarked;
