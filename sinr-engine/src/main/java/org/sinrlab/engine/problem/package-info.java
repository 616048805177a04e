/** What algorithms are asked to do, and the judges that decide from outside whether they did. */
@NullMarked
package org.sinrlab.engine.problem;

import org.jspecify.annotations.NullMarked;
