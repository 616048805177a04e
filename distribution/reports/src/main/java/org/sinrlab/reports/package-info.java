/** Pages and figures. The command line and the sweeps are their API; these classes are not. */
@NullMarked
package org.sinrlab.reports;

import org.jspecify.annotations.NullMarked;
