/** What all plugins have in common, and how they are found. */
@NullMarked
package org.sinrlab.engine.plugin;

import org.jspecify.annotations.NullMarked;
