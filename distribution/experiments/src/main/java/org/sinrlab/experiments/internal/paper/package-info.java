/** The paper's results as experiments, and their verdicts. */
@NullMarked
package org.sinrlab.experiments.internal.paper;

import org.jspecify.annotations.NullMarked;
