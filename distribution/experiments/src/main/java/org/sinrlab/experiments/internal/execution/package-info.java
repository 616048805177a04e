/** Doing a sweep's runs, on threads or on a cluster. */
@NullMarked
package org.sinrlab.experiments.internal.execution;

import org.jspecify.annotations.NullMarked;
