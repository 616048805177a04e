/** Running a simulation: describe a {@link Scenario}, and give it to a {@link Simulator}. */
@NullMarked
package org.sinrlab.engine;

import org.jspecify.annotations.NullMarked;
