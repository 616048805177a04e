/** Parts that several algorithms share: dilution constants and the grid leader election. */
@NullMarked
package org.sinrlab.engine.blocks;

import org.jspecify.annotations.NullMarked;
