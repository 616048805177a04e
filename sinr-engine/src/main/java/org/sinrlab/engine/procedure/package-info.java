/** An algebra of fixed-length procedures, in which an algorithm reads like its pseudo-code. */
@NullMarked
package org.sinrlab.engine.procedure;

import org.jspecify.annotations.NullMarked;
