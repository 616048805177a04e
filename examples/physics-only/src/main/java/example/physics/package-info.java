/** The physics without the rest of SinrLab. */
@NullMarked
package example.physics;

import org.jspecify.annotations.NullMarked;
