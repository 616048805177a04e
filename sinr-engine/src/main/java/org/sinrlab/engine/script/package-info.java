/** Stations that are written top to bottom, with loops and conditions on what they heard. */
@NullMarked
package org.sinrlab.engine.script;

import org.jspecify.annotations.NullMarked;
