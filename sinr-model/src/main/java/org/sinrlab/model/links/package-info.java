/** Link scheduling from the physics alone: feasibility, power control, capacity and schedules. */
@NullMarked
package org.sinrlab.model.links;

import org.jspecify.annotations.NullMarked;
