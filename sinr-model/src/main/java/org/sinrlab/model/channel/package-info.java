/** Channels: who hears whom in a round. */
@NullMarked
package org.sinrlab.model.channel;

import org.jspecify.annotations.NullMarked;
