/** From a plan's YAML to its checked runs. */
@NullMarked
package org.sinrlab.experiments.internal.plan;

import org.jspecify.annotations.NullMarked;
