/**
 * What the round loop keeps: who acts when ({@link Agenda}) and who is awake ({@link
 * AwakeStations}). Its one fast path is {@link Sieve}.
 */
@NullMarked
package org.sinrlab.engine.internal;

import org.jspecify.annotations.NullMarked;
