/** The pivotal grid and its refinements, with exact indices. */
@NullMarked
package org.sinrlab.model.grid;

import org.jspecify.annotations.NullMarked;
