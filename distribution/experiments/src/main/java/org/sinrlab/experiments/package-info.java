/** Sweeps that resume. Read a {@link SweepPlan}, and give it to a {@link Sweep}. */
@NullMarked
package org.sinrlab.experiments;

import org.jspecify.annotations.NullMarked;
