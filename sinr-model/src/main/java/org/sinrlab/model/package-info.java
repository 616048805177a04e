/** Stations in the plane, the physical parameters, and the network that the two make. */
@NullMarked
package org.sinrlab.model;

import org.jspecify.annotations.NullMarked;
