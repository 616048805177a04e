/** The parts of a sweep. Not part of the API. */
@NullMarked
package org.sinrlab.experiments.internal;

import org.jspecify.annotations.NullMarked;
