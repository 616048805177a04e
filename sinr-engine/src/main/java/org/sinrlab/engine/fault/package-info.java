/** Ways in which a run departs from the model, such as crashes and jammers. */
@NullMarked
package org.sinrlab.engine.fault;

import org.jspecify.annotations.NullMarked;
