/**
 * What a station heard in a run, what it missed, and why. The signals are those that the run's
 * channel reports, so nothing here knows the physics.
 */
@NullMarked
package org.sinrlab.engine.explain;

import org.jspecify.annotations.NullMarked;
