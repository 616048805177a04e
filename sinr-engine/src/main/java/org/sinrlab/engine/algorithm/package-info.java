/** What an algorithm implements, and all that its stations may know. */
@NullMarked
package org.sinrlab.engine.algorithm;

import org.jspecify.annotations.NullMarked;
