/** Generators of connected deployments of range 1. */
@NullMarked
package org.sinrlab.model.family;

import org.jspecify.annotations.NullMarked;
