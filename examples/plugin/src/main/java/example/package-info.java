/** An algorithm, a selector and a channel, as plugins. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
