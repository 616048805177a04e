/** A sweep's folder, and what makes a stored run the right one. */
@NullMarked
package org.sinrlab.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
